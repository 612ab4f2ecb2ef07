package org.trimem.io.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.trimem.api.InputException;
import org.trimem.io.OutputFile;
import org.trimem.io.message.Origin;
import org.trimem.io.output.Destination;
import org.trimem.io.output.Draft;

/** An {@link OutputFile} for bytes: checked before the work starts, and then written whole or not at all. */
public final class BinaryFile {
    private final Path path;

    private BinaryFile(Path path) {
        this.path = path;
    }

    /**
     * The output at that path, which is checked now and left as it is.
     *
     * @throws InputException if the path cannot be written
     */
    public static BinaryFile at(Path path) {
        OutputFile.at(path, List.of());
        return new BinaryFile(path);
    }

    /**
     * Makes these bytes the file's content.
     *
     * @throws InputException if the file cannot be written
     */
    public void write(byte[] bytes) {
        try {
            Destination destination = Destination.of(path);
            if (destination.isStream()) {
                try (OutputStream stream = destination.open()) {
                    stream.write(bytes);
                }
                return;
            }
            try (Draft draft = Draft.of(destination.path())) {
                draft.stream().write(bytes);
                draft.publish();
            }
        } catch (IOException e) {
            throw Origin.of(path).unwritable(e);
        }
    }
}
