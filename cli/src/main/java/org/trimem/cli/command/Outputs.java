package org.trimem.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.OutputFile;

/** The files that one command writes, checked before its work: none may be an input, or another of them. */
final class Outputs {
    private final List<Path> inputs;
    private final Map<Path, String> options = new HashMap<>();

    Outputs(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** The file that an option names, if it was given. */
    Optional<OutputFile> claim(String option, @Nullable Path path) {
        if (path == null) {
            return Optional.empty();
        }
        String other = options.putIfAbsent(place(path), option);
        if (other != null) {
            throw new InputException(other + " and " + option + " both name " + path + ". Give each its own file.");
        }
        return Optional.of(OutputFile.at(path, inputs));
    }

    /** The same by any link to its folder. A link to the file is not followed: two streams may lead to one terminal. */
    private static Path place(Path path) {
        Path absolute = path.toAbsolutePath();
        Path folder = absolute.getParent();
        try {
            return folder == null ? absolute : folder.toRealPath().resolve(absolute.getFileName());
        } catch (IOException unreachable) {
            // OutputFile says what is wrong with the folder.
            return absolute.normalize();
        }
    }
}
