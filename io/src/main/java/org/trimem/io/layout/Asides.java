package org.trimem.io.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.message.Phrases;
import org.trimem.io.table.Reading;

/** Holds back the lines that may be summaries or remarks, until what follows them tells whether they are data. */
final class Asides {
    /** More lines than this are no footer, but a table of another shape. */
    private static final int LONGEST = 50;

    /** A label may stand this far in, after empty cells. */
    private static final int LABEL_CELLS = 4;

    /** It takes this many labels to see that they all differ. */
    private static final int FEWEST_IDS = 3;

    private final Layout layout;
    private final Holes holes;
    private final Reading reading;
    private final List<Held> held = new ArrayList<>();
    private final Set<String> levels = new HashSet<>();
    private final boolean rowsAreNamed;
    private final List<String> skipped = new ArrayList<>();
    private @Nullable Held doubted;
    private @Nullable Held footer;

    /** A line, its label, what that means, and whether an empty line is above it. A remark means nothing. */
    private record Held(Line line, String label, SummaryLabel meaning, boolean apart) {}

    Asides(Layout layout, Holes holes, Reading reading) {
        this.layout = layout;
        this.holes = holes;
        this.reading = reading;
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        for (SampledLine line : layout.body()) {
            String first = line.line().text(layout.firstCell());
            if (!first.isEmpty() && !seen.add(first)) {
                repeated.add(first);
            }
        }
        rowsAreNamed = !reading.options().isTransposed()
                && seen.stream()
                                .filter(label -> SummaryLabel.of(label) == SummaryLabel.NONE)
                                .count()
                        >= FEWEST_IDS
                && repeated.stream().allMatch(label -> SummaryLabel.of(label) != SummaryLabel.NONE);
        if (!rowsAreNamed) {
            levels.addAll(repeated);
        }
    }

    /** Takes a copy of the line, unless it is plainly data. */
    boolean hold(Line line, boolean apart) {
        int cell = layout.firstCell();
        while (cell < layout.firstCell() + LABEL_CELLS && line.isEmpty(cell)) {
            cell++;
        }
        if (held.size() == LONGEST || layout.fewestCells() < 2 || !Double.isNaN(line.plainNumber(cell, '.'))) {
            return false;
        }
        String label = line.text(cell);
        SummaryLabel meaning = levels.contains(label) ? SummaryLabel.NONE : SummaryLabel.of(label);
        if (meaning == SummaryLabel.STATISTIC && reading.options().isTransposed()) {
            // Each line is a variable, and a mean is as good a one as any.
            meaning = SummaryLabel.DOUBTFUL;
        }
        if (meaning == SummaryLabel.NONE && (line.number() == layout.firstLine() || !isRemark(line, apart))) {
            return false;
        }
        held.add(new Held(line.copy(), label, meaning, apart));
        return true;
    }

    /** Text alone, which is too short for a row or stands apart from the rows. */
    private boolean isRemark(Line line, boolean apart) {
        int first = layout.firstCell();
        boolean tooShort = line.size() < layout.fewestCells();
        if (line.extent() > first + 1 && !tooShort) {
            return false;
        }
        SampledLine cells = new SampledLine(line, holes);
        return (apart || tooShort || held.stream().anyMatch(Held::apart))
                && cells.isText(first)
                && cells.numbers() == 0;
    }

    /** Data follow, so the held lines are data too, unless they are statistics among rows that each have a name. */
    void release(Consumer<Line> data) {
        if (held.isEmpty()) {
            return;
        }
        boolean statistics = rowsAreNamed && holds(SummaryLabel.STATISTIC);
        for (Held line : held) {
            if (statistics && line.meaning() != SummaryLabel.NONE) {
                skipped.add(
                        Phrases.quoted(line.label()) + " on line " + line.line().number());
                continue;
            }
            if (rowsAreNamed && doubted == null && line.meaning().isCertain()) {
                doubted = line;
            }
            if (!rowsAreNamed && line.meaning() != SummaryLabel.NONE) {
                levels.add(line.label());
            }
            data.accept(line.line());
        }
        held.clear();
    }

    /** The file has ended, so the held lines are its footer, from the first that is not in doubt. */
    void finish(Consumer<Line> data) {
        long doubtful = held.stream()
                .filter(line -> line.meaning() == SummaryLabel.DOUBTFUL)
                .count();
        boolean statistics = !reading.options().isTransposed() && (holds(SummaryLabel.STATISTIC) || doubtful > 1);
        for (Held line : held) {
            boolean first = line.line().number() == layout.firstLine();
            if (!first && (statistics || line.apart() || line.meaning() != SummaryLabel.DOUBTFUL)) {
                footer = line;
                return;
            }
            data.accept(line.line());
        }
    }

    private boolean holds(SummaryLabel meaning) {
        return held.stream().anyMatch(line -> line.meaning() == meaning);
    }

    /** Notes what was left out, and what was kept in doubt. */
    void note() {
        if (!skipped.isEmpty()) {
            reading.note("Skipped " + Phrases.counted(skipped.size(), "line") + " of statistics: "
                    + Phrases.listed(skipped) + ".");
        }
        if (doubted != null) {
            reading.note("Line " + doubted.line().number() + " is labelled " + Phrases.quoted(doubted.label())
                    + ", but data follow, so it is read as a row. Remove it if it sums up others.");
        }
        if (footer != null) {
            reading.note("Skipped the footer from line " + footer.line().number() + " on, which starts "
                    + Phrases.quoted(footer.label()) + ".");
        }
    }
}
