package org.trimem.io.layout;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trimem.io.cell.SampledLine;
import org.trimem.io.message.Phrases;

/** Tells by its name and its first cells whether a column of a transposed file describes the lines, and is no sample. */
public final class Annotation {
    /** Fewer lines can be whole, or in order, by chance. */
    private static final int FEWEST_LINES = 8;

    /** A name is one of annotation if it ends in such a word: "Entrez_Gene_Id", "row m/z", "geneLength". */
    private static final Pattern NAME = Pattern.compile(
            "(?:.*(?:[^\\p{L}]|(?<=\\p{Ll})(?=\\p{Lu})))?(?i:ids?|id_ref|index|(?:entrez|gene|probe|feature|otu|tax)id|entrez"
                    + "|gene|probe|probeset|feature|otu|name|symbol|accession|description|desc|annotation|taxonomy"
                    + "|chr|chrom|chromosome|start|end|stop|pos|position|strand|length|width|gc|gweight|gorder"
                    + "|m/?z|mass|rt|retention time|wavelength|wavenumber|unnamed: 0)");

    private final Layout layout;
    private final List<SampledLine> lines;

    Annotation(Layout layout) {
        this.layout = layout;
        lines = layout.body();
    }

    /** Whether a column's name is that of an id, a position or a statistic. */
    public static boolean isName(String name) {
        return NAME.matcher(name).matches() || SummaryLabel.of(name).isCertain();
    }

    /** The note on the columns of a transposed file that became no rows. */
    public static String leftOut(List<String> names) {
        List<String> known = names.stream().filter(name -> !name.isEmpty()).toList();
        return "Left out " + Phrases.counted(names.size(), "column") + " of annotation beside the samples"
                + (known.isEmpty() ? "" : ": " + Phrases.quoted(known)) + ".";
    }

    /** The note on the columns that describe the samples. */
    public static String setAside(List<String> names) {
        return "Set aside " + Phrases.counted(names.size(), "annotation")
                + ", which a fit uses only if an option names " + (names.size() == 1 ? "it: " : "one: ")
                + Phrases.quoted(names) + ".";
    }

    boolean isNamed(int cell) {
        return isName(layout.names().get(cell));
    }

    /** Whether its name may be that of a statistic, as "SD" and "Max" may. */
    boolean mayBeStatistic(int cell) {
        return SummaryLabel.of(layout.names().get(cell)) != SummaryLabel.NONE;
    }

    /** Whether it has more words than numbers, in the lines that hold any number. */
    boolean isText(int cell) {
        int lead = 0;
        for (SampledLine line : lines) {
            if (line.numbers() > line.texts() || (line.numbers() > 0 && line.isNumber(layout.fewestCells() - 1))) {
                lead += line.isText(cell) ? 1 : line.isNumber(cell) ? -1 : 0;
            }
        }
        return lead > 0 || lines.stream().allMatch(line -> line.isText(cell));
    }

    /** Whether it holds nothing. */
    boolean isEmpty(int cell) {
        return lines.stream().noneMatch(line -> line.isNumber(cell) || line.isText(cell));
    }

    /** Whether its numbers are unlike those of the sample in the other column: whole beside fractions, or in order. */
    boolean isUnlike(int cell, int sample) {
        double[] own = numbers(cell);
        double[] other = numbers(sample);
        if (own.length < FEWEST_LINES || other.length < FEWEST_LINES) {
            return false;
        }
        boolean varied = 2 * Arrays.stream(own).distinct().count() > own.length;
        boolean fractions =
                2 * Arrays.stream(other).filter(value -> value % 1 != 0).count()
                        > Arrays.stream(other).filter(value -> value != 0).count();
        return (varied && HeaderGuess.isWhole(own) && fractions)
                || (HeaderGuess.isInOrder(own) && !isNearlyInOrder(other));
    }

    /** Lines that are sorted by one sample are roughly in order in the others too. */
    private static boolean isNearlyInOrder(double[] values) {
        int half = values.length / 2;
        long rises = IntStream.range(0, half)
                .filter(i -> values[i + half] > values[i])
                .count();
        long falls = IntStream.range(0, half)
                .filter(i -> values[i + half] < values[i])
                .count();
        return 5 * Math.max(rises, falls) >= 4L * half;
    }

    private double[] numbers(int cell) {
        return lines.stream()
                .filter(line -> line.isNumber(cell))
                .mapToDouble(line -> line.value(cell))
                .toArray();
    }
}
