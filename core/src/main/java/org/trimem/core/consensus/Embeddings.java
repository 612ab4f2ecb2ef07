package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trimem.core.scan.Cancellation;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** The ways to embed a table. No one choice of columns and scales suits all tables, and their errors differ. */
public final class Embeddings {
    /** The ways, in the order in which they are trusted to place every row. */
    public enum Way {
        /** Of a tall, wide table: many more rows than the sample, in which faint directions stand out. */
        MORE_ROWS,
        /** Of a table with words: every column, with each factor counting as one, as in a factor analysis of mixed data. */
        MIXED,
        /** Of a narrow table in one unit: all the columns as they are, so that principal scores keep their falling variances. */
        OWN_UNITS,
        /** The informative columns, standardised. */
        STANDARDISED,
        /** Their normal scores, which no skew can lead. */
        NORMAL_SCORES,
        /** Of a wide table: the more promising columns in their own units, less each row's level. */
        MANY_COLUMNS,
        /** Of a wide table: the few most promising columns. */
        FEW_COLUMNS
    }

    /** The usual two thousand. Further columns add more noise than signal. */
    static final int MANY = 2000;

    /** The few are this many, or a tenth of all. */
    private static final int FEW = 150;

    /** The sample must show this share of what more rows do. It shows nearly all on images, and a third or less on sparse counts. */
    private static final double LEAST_SHOWN = 0.5;

    private final TableDesign larger;
    private final Sample sample;
    private final double[][] cells;
    private final Map<Way, Optional<Embedding>> known = new EnumMap<>(Way.class);

    /** Of those rows, of which the first are that sample. */
    Embeddings(TableDesign larger, Sample sample) {
        this.larger = larger;
        this.sample = sample;
        cells = Standardising.withLongRowsShortened(sample.cells());
    }

    /**
     * The embeddings of those ways that suit the table. Where most of what more rows show is too faint for the sample, those of
     * the sample alone are left out: they would outvote the one that can place its rows.
     */
    List<Embedding> of(List<Way> ways) {
        return (ways.contains(Way.MORE_ROWS) && isSampleTooSmall() ? List.of(Way.MORE_ROWS) : ways)
                .stream()
                        .flatMap(way -> of(way).stream())
                        .filter(embedding -> embedding.dimensions() > 0)
                        .toList();
    }

    private boolean isSampleTooSmall() {
        return of(Way.MORE_ROWS)
                .filter(more -> more.components().signals() > 0)
                .filter(more -> more.shareIn(of(Way.STANDARDISED).orElseThrow(), sample.rows()) < LEAST_SHOWN)
                .isPresent();
    }

    /** The embedding of that way, if it suits the table. */
    Optional<Embedding> of(Way way) {
        return known.computeIfAbsent(way, this::embed);
    }

    private Optional<Embedding> embed(Way way) {
        Cancellation.check();
        return switch (way) {
            case MIXED -> where(sample.hasWords(), this::ofMixed);
            case MORE_ROWS ->
                where(
                        sample.isWide() && larger.rows() >= 2 * sample.rows(),
                        () -> ScannedComponents.of(larger, sample.rows()));
            case OWN_UNITS ->
                where(
                        !sample.isWide() && sample.sharesUnit() && cells.length > Embedding.HANDFUL,
                        () -> of(inOwnUnits(), IntStream.range(0, cells.length).toArray()));
            case STANDARDISED -> Optional.of(of(cells, sample.informative()));
            case NORMAL_SCORES ->
                Optional.of(of(Standardising.withLongRowsShortened(sample.normalScores()), sample.informative()));
            case MANY_COLUMNS -> where(sample.isWide(), this::ofMany);
            case FEW_COLUMNS ->
                where(
                        sample.isWide(),
                        () -> of(inOwnUnits(), Vectors.largest(sample.promise(), Math.min(FEW, cells.length / 10))));
        };
    }

    private static Optional<Embedding> where(boolean suited, Supplier<Embedding> embedding) {
        return suited ? Optional.of(embedding.get()) : Optional.empty();
    }

    private Embedding ofMixed() {
        double[] weights = sample.factorWeights();
        return of(
                IntStream.range(0, cells.length)
                        .mapToObj(p -> Vectors.scaled(cells[p], weights[p]))
                        .toArray(double[][]::new),
                IntStream.range(0, cells.length).toArray());
    }

    private Embedding ofMany() {
        if (!sample.sharesUnit()) {
            return of(cells, Vectors.largest(sample.promise(), Math.min(MANY, cells.length) / 2));
        }
        // A row's level, such as a picture's brightness or the loading of an array, moves all its cells alike.
        double[][] levelled = inOwnUnits();
        double[] levels =
                Products.combine(new double[][] {Vectors.filled(cells.length, 1.0 / cells.length)}, levelled)[0];
        Arrays.stream(levelled).forEach(column -> Vectors.addScaled(column, -1, levels));
        return of(
                levelled,
                Vectors.largest(
                        Arrays.stream(levelled)
                                .mapToDouble(Standardising::rootMeanSquare)
                                .toArray(),
                        MANY));
    }

    /** No one column may weigh more than the widest fiftieth do, or one in other units would be the whole embedding. */
    private double[][] inOwnUnits() {
        double[] spreads = sample.sharesUnit() ? sample.spreads() : Vectors.filled(cells.length, 1);
        double cap = new OrderStatistics(spreads).exceededByAtMost(spreads.length / 50);
        return IntStream.range(0, cells.length)
                .mapToObj(p -> Vectors.scaled(cells[p], Math.min(1, spreads[p] / cap)))
                .toArray(double[][]::new);
    }

    private Embedding of(double[][] columns, int[] chosen) {
        return Embedding.of(
                Matrices.pick(columns, chosen), Matrices.pick(sample.normalScores(), chosen), larger.workers());
    }
}
