package org.trimem.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.trimem.api.InputException;

/** Seeded damage to a file. */
final class Damage {
    /** The bytes that mean most to a parser. */
    private static final byte[] SYNTAX = "\",;\t \n\r#-.e09{}[]:()'".getBytes(US_ASCII);

    private Damage() {}

    /** A copy in which a few bytes are changed, and which may be cut short. */
    static byte[] to(byte[] bytes, long seed) {
        Random random = new Random(seed);
        byte[] damaged = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            damaged[random.nextInt(damaged.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt() : SYNTAX[random.nextInt(SYNTAX.length)];
        }
        return damaged;
    }

    /** Asserts that reading either succeeds or is refused with one sentence or more, on one printable line. */
    static void assertSurvived(Runnable reading) {
        try {
            reading.run();
        } catch (InputException refusal) {
            assertThat(refusal)
                    .message()
                    .endsWith(".")
                    .doesNotContainPattern("\\p{Cc}")
                    .doesNotContain("Exception");
        }
    }
}
