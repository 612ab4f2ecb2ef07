package org.trimem.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.content.Bytes;
import org.trimem.io.message.Origin;
import org.trimem.io.spi.TableFormat;
import org.trimem.io.stored.StoredTable;

/** Reads a file with a {@link TableFormat} from another jar. */
final class ProvidedFormats {
    private ProvidedFormats() {}

    /** The first format that recognises a file which starts so. */
    static Optional<TableFormat> find(byte[] head, Origin origin) {
        try {
            return ServiceLoader.load(TableFormat.class, TableFormat.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .filter(format -> format.recognises(head.clone()))
                    .findFirst();
        } catch (ServiceConfigurationError e) {
            throw origin.refuse(
                    "a reader of further formats cannot be loaded (" + e.getMessage() + "). Mend or remove its jar.",
                    e);
        }
    }

    /**
     * The table in those bytes.
     *
     * @param file where they lie as they are, if anywhere; else they pass through a temporary file
     */
    static Dataset read(TableFormat format, Bytes bytes, @Nullable Path file, StoredTable table, Origin origin)
            throws IOException {
        if (file != null) {
            return read(format, file, table, origin);
        }
        Path copy = Files.createTempFile("trimem-", ".tmp");
        try (InputStream in = bytes.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            return read(format, copy, table, origin);
        } finally {
            // Windows cannot delete a file that a library has mapped into memory.
            if (!copy.toFile().delete()) {
                copy.toFile().deleteOnExit();
            }
        }
    }

    private static Dataset read(TableFormat format, Path file, StoredTable table, Origin origin) throws IOException {
        try {
            format.read(file, table);
            return table.table();
        } catch (InputException refusal) {
            throw refusal;
        } catch (RuntimeException | StackOverflowError | InternalError e) {
            // The last is how Java reports a read past the end of a mapped file.
            throw origin.refuse("the file is damaged or cut short. Copy or export it again.", e);
        }
    }
}
