package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    private Path folder;

    @Test
    void fileAppearsOnlyOnceItIsWritten() {
        Path path = folder.resolve("out.csv");

        OutputFile output = OutputFile.at(path, List.of(folder.resolve("absent.csv")));
        assertThat(folder).isEmptyDirectory();
        output.write(out -> out.write("größe"));

        assertThat(path).usingCharset(UTF_8).hasContent("größe");
    }

    @Test
    void failureLeavesTheEarlierFileAndNoOther() throws IOException {
        Path path = earlierFile();

        assertRefused(() -> OutputFile.at(path, List.of()).write(out -> {
                    out.write("half");
                    out.flush();
                    throw new IOException("No space left on device");
                }))
                .contains("out.csv: the file cannot be written (No space left on device)");

        assertOnlyEarlierFileRemains(path);
    }

    @Test
    void noFileIsReplacedUnlessAllAreWritten() throws IOException {
        Path path = earlierFile();
        Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(OutputFile.at(path, List.of()), out -> out.write("new"));
        files.put(OutputFile.at(folder.resolve("rows.csv"), List.of()), out -> {
            throw new IOException("No space left on device");
        });

        assertRefused(() -> OutputFile.writeAll(files)).contains("rows.csv: the file cannot be written");

        assertOnlyEarlierFileRemains(path);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void stoppedProgramLeavesTheEarlierFileAndNoOther() throws IOException, InterruptedException {
        Path path = earlierFile();
        Process child = ChildJvm.start("64m", WriteForever.class, path);

        try (BufferedReader output = child.inputReader(UTF_8)) {
            assertThat(output.readLine()).isEqualTo("writing");
        } finally {
            child.destroy();
            child.waitFor();
        }

        assertOnlyEarlierFileRemains(path);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void inputIsNotOverwrittenUnderAnyName() throws IOException {
        Path input = earlierFile();

        for (Path alias : List.of(
                folder.resolve("./out.csv"),
                Files.createSymbolicLink(folder.resolve("soft"), input),
                Files.createLink(folder.resolve("hard"), input))) {
            assertRefused(() -> OutputFile.at(alias, List.of(input))).contains("would overwrite the input");
        }
    }

    @Test
    void unwritablePathIsRefusedBeforeAnyWork() {
        assertRefused(() -> OutputFile.at(folder.resolve("absent/out.csv"), List.of()))
                .contains("folder does not exist");
        assertRefused(() -> OutputFile.at(folder, List.of())).contains("this is a folder");
        assertRefused(() -> OutputFile.at(folder.resolve("n".repeat(5000)), List.of()))
                .contains("cannot be written");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linkIsFollowedAndPermissionsAreKept() throws IOException {
        Path target = Files.setPosixFilePermissions(earlierFile(), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), target.getFileName());

        OutputFile.at(link, List.of()).write(out -> out.write("new"));

        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
                .isEqualTo("rw-------");
    }

    private Path earlierFile() throws IOException {
        return Files.writeString(folder.resolve("out.csv"), "earlier");
    }

    private void assertOnlyEarlierFileRemains(Path path) throws IOException {
        assertThat(path).hasContent("earlier");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(path);
        }
    }

    static final class WriteForever {
        private WriteForever() {}

        public static void main(String[] args) {
            OutputFile.at(Path.of(args[0]), List.of()).write(out -> {
                out.write("half");
                out.flush();
                System.out.println("writing");
                new Semaphore(0).acquireUninterruptibly();
            });
        }
    }
}
