package org.trimem.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.InputException;
import org.trimem.io.result.CsvFiles;

class RunLogTest {
    private final AtomicLong clock = new AtomicLong();

    @TempDir
    Path folder;

    @Test
    void runsReachTheFileEachSecondWithoutWaitingForTheEnd() {
        Path path = folder.resolve("runs.csv");
        try (RunLog log = new RunLog(path, clock::get)) {
            log.add(Rows.of(Levels.NONE, 1, 0.5));
            log.add(Rows.of(Levels.NONE, 2, 0.5));
            assertThat(CsvFiles.read(path)).hasSize(2);

            clock.set(TimeUnit.SECONDS.toNanos(1));
            log.add(Rows.of(Levels.NONE, 3, 0.5));
            log.add(Rows.of(Levels.NONE, 4, 0.5));
            assertThat(CsvFiles.read(path)).hasSize(4);
        }
        assertThat(CsvFiles.read(path)).hasSize(5);
    }

    @Test
    void aDamagedResultIsRefusedByItsLine() throws IOException {
        Path path = folder.resolve("runs.csv");
        try (RunLog log = new RunLog(path, clock::get)) {
            log.add(Rows.of(Levels.NONE, 1, 0.5));
        }
        Files.writeString(path, Files.readString(path).replace("0.5", "half"));

        assertThatThrownBy(() -> new RunLog(path, clock::get))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2");
    }
}
