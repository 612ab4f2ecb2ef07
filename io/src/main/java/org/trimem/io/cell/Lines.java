package org.trimem.io.cell;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One pass over a file's lines. */
public interface Lines extends Closeable {
    /** The next line, which is valid until the next call; null at the end. */
    @Nullable
    Line next() throws IOException;

    /** Lines that can be passed over more than once. */
    @FunctionalInterface
    interface Source {
        /** Starts a pass. */
        Lines open() throws IOException;

        /** The same lines, each of which is shown to the observer first. */
        default Source peek(Consumer<Line> observer) {
            return filter(line -> {
                observer.accept(line);
                return true;
            });
        }

        /** Those of the lines that pass the test. */
        default Source filter(Predicate<Line> test) {
            return () -> {
                Lines pass = open();
                return new Lines() {
                    @Override
                    public @Nullable Line next() throws IOException {
                        Line line = pass.next();
                        while (line != null && !test.test(line)) {
                            line = pass.next();
                        }
                        return line;
                    }

                    @Override
                    public void close() throws IOException {
                        pass.close();
                    }
                };
            };
        }
    }
}
