package org.trimem.io.cell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.io.background.Worker;

/**
 * A pass whose next lines are cut on another thread, while the caller converts those in hand. Two batches take turns.
 * The caller sees the same lines, and any failure at the same line, as without it. A short file starts no thread.
 */
public final class ReadAhead implements Lines {
    /** Some milliseconds of work, beside which a handover is cheap; two batches still fit a large cache. */
    private static final int BATCH_CHARACTERS = 1 << 19;

    /** What a line weighs beside its characters, so that a batch of short lines is no larger. */
    private static final int LINE_OVERHEAD = 256;

    private final Lines source;
    private final Worker worker = new Worker("trimem-read-ahead");
    private Batch current = new Batch();
    private Worker.@Nullable Job<Batch> upcoming;
    private int position;

    private ReadAhead(Lines source) {
        this.source = source;
    }

    /** The same lines, read ahead in every pass. */
    public static Lines.Source of(Lines.Source source) {
        return () -> new ReadAhead(source.open());
    }

    @Override
    public @Nullable Line next() throws IOException {
        while (position == current.size) {
            if (current.isLast()) {
                return null;
            }
            advance();
        }
        return current.lines.get(position++);
    }

    private void advance() throws IOException {
        Batch spent = current;
        current = upcoming == null ? new Batch().fill(source) : upcoming.await();
        position = 0;
        upcoming = current.ended ? null : worker.start(() -> spent.fill(source));
    }

    @Override
    public void close() throws IOException {
        worker.close();
        source.close();
    }

    /** Consecutive lines, in storage that is used again. */
    private static final class Batch {
        private final List<Line> lines = new ArrayList<>();
        private int size;
        private boolean ended;
        private @Nullable Exception failure;

        Batch fill(Lines source) {
            size = 0;
            try {
                for (long weight = 0; weight < BATCH_CHARACTERS && !ended; ) {
                    Line line = source.next();
                    ended = line == null;
                    weight += line == null ? 0 : keep(line);
                }
            } catch (IOException | RuntimeException e) {
                failure = e;
                ended = true;
            }
            return this;
        }

        private long keep(Line line) {
            if (size == lines.size()) {
                lines.add(new Line());
            }
            lines.get(size++).copyFrom(line);
            return (long) line.length() + line.size() + LINE_OVERHEAD;
        }

        /** Whether no lines follow. If a failure is the reason, it is thrown now that the lines before it are used. */
        boolean isLast() throws IOException {
            if (failure instanceof IOException checked) {
                throw checked;
            }
            if (failure instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            return ended;
        }
    }
}
