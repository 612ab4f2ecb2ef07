package org.trimem.io.content;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A SHA-256 hash that is worked out on a thread of its own, while the same bytes are parsed. */
public final class Checksum {
    private static final int BUFFER_BYTES = 1 << 16;

    private final FutureTask<String> hash;

    private Checksum(FutureTask<String> hash) {
        this.hash = hash;
    }

    /** Starts on the input. Closing the input ends the work. */
    public static Checksum start(Input input) {
        FutureTask<String> hash = new FutureTask<>(() -> sha256(input.bytes()));
        Thread thread = new Thread(hash, "trimem-checksum");
        thread.setDaemon(true);
        thread.start();
        return new Checksum(hash);
    }

    /** Waits for the hash, in hexadecimal. */
    public String await() throws IOException {
        try {
            return hash.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("reading was interrupted");
        } catch (ExecutionException e) {
            throw new IOException("its checksum could not be taken", e);
        }
    }

    private static String sha256(Bytes bytes) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = bytes.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
