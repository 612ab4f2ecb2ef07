package org.trimem.io.delimited;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.io.cell.Holes;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.Sample;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.content.Text;
import org.trimem.io.table.Reading;

/** Finds the separator that cuts the top of a file into the most regular table with the most numbers. */
final class SeparatorGuess {
    /** These win a tie with the comma, which is also a decimal mark and common in text. */
    private static final char[] RIVALS_OF_COMMA = {'|', ';', '\t'};
    /** What a line of the usual length earns even if it is all text, beside its share of numbers. */
    private static final double REGULARITY = 0.25;

    private final Text text;
    private final String head;
    private final Reading reading;
    private final UnaryOperator<Lines.Source> select;
    private final Holes holes;

    /** One way to cut the file, and what it makes of the first lines. */
    record Trial(Dialect dialect, Sample sample) {
        private boolean cuts() {
            return sample.width() > 1;
        }

        /** Whether it gives a table at all: a parse to the end, some numbers, and lines of mostly one length. */
        private boolean convinces() {
            int width = sample.width();
            long regular =
                    sample.lines().stream().filter(line -> line.size() == width).count();
            return width > 1
                    && sample.damage() == null
                    && score() > REGULARITY
                    && 3 * regular > 2L * sample.lines().size();
        }

        private double score() {
            int width = sample.width();
            double sum = 0;
            for (SampledLine line : sample.lines()) {
                if (line.size() == width) {
                    sum += (width > 1 ? REGULARITY : 0) + 1 - (double) line.texts() / width;
                }
            }
            // A parse that broke off counts as one more line, which earned nothing.
            return sum / Math.max(1, sample.lines().size() + (sample.damage() == null ? 0 : 1));
        }
    }

    /** A guess for the text, which starts with {@code head}. */
    SeparatorGuess(Text text, String head, Reading reading, UnaryOperator<Lines.Source> select) {
        this.select = select;
        this.text = text;
        this.head = head;
        this.reading = reading;
        holes = new Holes(reading.options().missing());
    }

    /** The separator that the user gave, or else the best, which is noted unless it is the comma. */
    Trial settle() throws IOException {
        Character told = reading.options().separator();
        if (told != null) {
            return attempt(told);
        }
        Trial best = best();
        // Where the format is known, so is its separator.
        if (best.cuts()
                && best.dialect().separator() != ','
                && reading.options().annotations() == null) {
            reading.note("Read the cells as separated by " + best.dialect().inWords() + "; --separator sets that.");
        }
        return best;
    }

    private Trial best() throws IOException {
        Trial best = attempt(',');
        for (char separator : RIVALS_OF_COMMA) {
            if (head.indexOf(separator) >= 0) {
                Trial rival = attempt(separator);
                boolean decimals = best.dialect().separator() == ',' && rival.convinces() && !hasAnyCommaInText(rival);
                best = decimals || (rival.cuts() && rival.score() >= best.score()) ? rival : best;
            }
        }
        boolean comma = best.dialect().separator() == ',';
        // Text holds spaces, so they displace only a separator that does badly, or commas that are decimal marks.
        if ((comma || !best.convinces()) && head.indexOf(' ') >= 0) {
            Trial spaced = attempt(' ');
            if (spaced.cuts() && spaced.score() > best.score() && !(best.convinces() && hasCommaInText(spaced))) {
                return spaced;
            }
        }
        if (comma && mayBeOneColumn(best.sample())) {
            Trial uncut = attempt(';');
            List<SampledLine> lines = uncut.sample().lines();
            if (uncut.sample().damage() == null && lines.stream().skip(1).allMatch(line -> line.texts() == 0)) {
                return uncut;
            }
        }
        return best;
    }

    /** Whether commas cut some lines, but not the first: they may be the decimal marks of a single column. */
    private static boolean mayBeOneColumn(Sample sample) {
        List<SampledLine> lines = sample.lines();
        return !lines.isEmpty() && lines.get(0).size() == 1 && lines.stream().anyMatch(line -> line.size() == 2);
    }

    /** If none has, each comma is a decimal mark, though cutting there would give a larger share of numbers. */
    private static boolean hasAnyCommaInText(Trial trial) {
        return trial.sample().lines().stream().anyMatch(SeparatorGuess::hasCommaInText);
    }

    /** Whether most lines keep a comma that is no decimal mark, and so is likely the separator. */
    private static boolean hasCommaInText(Trial trial) {
        List<SampledLine> lines = trial.sample().lines();
        return 2 * lines.stream().filter(SeparatorGuess::hasCommaInText).count() > lines.size();
    }

    private static boolean hasCommaInText(SampledLine line) {
        return IntStream.range(0, line.size())
                .anyMatch(cell -> line.isText(cell) && line.line().text(cell).contains(","));
    }

    private Trial attempt(char separator) throws IOException {
        Dialect dialect = Dialect.of(separator, head);
        return new Trial(dialect, Sample.of(select.apply(dialect.linesOf(text, reading)), holes, reading.origin()));
    }
}
