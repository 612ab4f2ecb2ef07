package org.trimem.io.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    /** Several batches. */
    private static final int LINES = 10_000;

    @Test
    void failureComesAfterEveryLineBeforeIt() throws IOException {
        try (Lines lines = ReadAhead.of(FailingLines::new).open()) {
            for (int number = 1; number <= LINES; number++) {
                Line line = lines.next();
                assertThat(line.number()).isEqualTo(number);
                assertThat(line.texts()).containsExactly("cell " + number);
            }
            assertThatThrownBy(lines::next).isInstanceOf(IOException.class).hasMessage("broken");
        }
    }

    @Test
    void passThatIsGivenUpClosesItsSource() throws IOException {
        FailingLines source = new FailingLines();

        try (Lines lines = ReadAhead.of(() -> source).open()) {
            assertThat(lines.next()).isNotNull();
        }

        assertThat(source.closed).isTrue();
    }

    private static final class FailingLines implements Lines {
        private final Line line = new Line();
        private boolean closed;

        @Override
        public Line next() throws IOException {
            if (line.number() == LINES) {
                throw new IOException("broken");
            }
            line.reset(line.number() + 1);
            line.add("cell " + line.number());
            return line;
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
