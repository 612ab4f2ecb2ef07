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
import org.trimem.io.spi.TableSink;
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
    static Dataset read(TableFormat format, Bytes bytes, @Nullable Path file, StoredTable table) throws IOException {
        if (file != null) {
            return fill(table, sink -> format.read(file, sink));
        }
        Path copy = Files.createTempFile("trimem-", ".tmp");
        try (InputStream in = bytes.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            return fill(table, sink -> format.read(copy, sink));
        } finally {
            // Windows cannot delete a file that a library has mapped into memory.
            if (!copy.toFile().delete()) {
                copy.toFile().deleteOnExit();
            }
        }
    }

    /** A call to a format's reader. */
    @FunctionalInterface
    interface Filling {
        void fill(TableSink table) throws IOException;
    }

    /** The table once it is filled. Whatever the reader throws unchecked counts as damage. */
    static Dataset fill(StoredTable table, Filling filling) throws IOException {
        try {
            filling.fill(table);
            return table.table();
        } catch (InputException refusal) {
            throw refusal;
        } catch (RuntimeException | StackOverflowError | InternalError e) {
            // The last is how Java reports a read past the end of a mapped file.
            throw table.damaged(e);
        }
    }
}
