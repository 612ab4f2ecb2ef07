package org.trimem.core.stage;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.ModelState;
import org.trimem.core.em.FitTask;
import org.trimem.core.engine.Schedule;
import org.trimem.core.outlier.RowSizes;
import org.trimem.core.outlier.Scores;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Samples;

/**
 * A table that is ready to fit.
 *
 * @param design the rows that enter the fit, wild ones too, in standard units
 * @param tame those of them whose size is not wild
 * @param lumpy the columns in which most cells are the same
 * @param sizeRule what makes a size wild; null if no row is ever set aside
 * @param names the name of each encoded column, with those that were then left out
 */
public record Prepared(
        TableDesign design,
        TableDesign tame,
        BitSet lumpy,
        ModelState.@Nullable OutlierRule sizeRule,
        List<String> names) {
    /** The highest score of a good row, given the tame rows' scores. */
    public double scoreLimit(double[] scores, double trim) {
        int wild = design.rows() - tame.rows();
        return Scores.limit(scores, wild, Math.max(0, Schedule.tolerated(trim, design.rows()) - wild));
    }

    /** The task of fitting that many vectors. Wild rows use up part of the trim; half is kept, as wariness costs little. */
    FitTask task(int components, boolean mixture, Settings settings) {
        int rows = design.rows();
        double trim = Math.max(settings.trim() / 2, (settings.trim() * rows - (rows - tame.rows())) / tame.rows());
        OptionalInt sparsity = settings.sparsity().stream()
                .map(s -> Math.min(s, design.columns()))
                .findAny();
        return new FitTask(
                tame,
                lumpy,
                components,
                settings.fixesComponents() || !mixture,
                sparsity,
                trim,
                settings.sigma(),
                settings.seed());
    }

    /** A random part of this table, with about that many tame rows and wild ones in proportion. */
    Prepared sample(int rows, RandomGenerator random) {
        return part(Samples.rows(design.rows(), (int) ((long) rows * design.rows() / tame.rows()), random));
    }

    /** One of that many random blocks, which between them have each row once. */
    Prepared block(int number, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return count == 1
                ? this
                : part(IntStream.range(0, design.rows())
                        .filter(i -> random.nextInt(count) == number)
                        .toArray());
    }

    private Prepared part(int[] kept) {
        BitSet places = tamePlaces();
        TableDesign rows = design.subset(kept);
        return new Prepared(rows, rows.where(i -> places.get(rows.tableRow(i))), lumpy, sizeRule, names);
    }

    /** The greatest excess size that is not wild. */
    double sizeLimit() {
        return sizeRule == null ? Double.POSITIVE_INFINITY : sizeRule.sizeLimit();
    }

    /** The positions of the tame rows among all. */
    BitSet tameRows() {
        BitSet places = tamePlaces();
        BitSet rows = new BitSet();
        IntStream.range(0, design.rows())
                .filter(i -> places.get(design.tableRow(i)))
                .forEach(rows::set);
        return rows;
    }

    private BitSet tamePlaces() {
        BitSet places = new BitSet();
        IntStream.range(0, tame.rows()).map(tame::tableRow).forEach(places::set);
        return places;
    }

    /** The table with its limit on sizes raised, if need be, so that a row of that excess is not wild. */
    Prepared sparing(double limit) {
        return sizeRule == null || limit <= sizeLimit()
                ? this
                : under(
                        RowSizes.sparing(sizeRule, limit),
                        RowSizes.of(design, lumpy).excess(sizeRule));
    }

    /** The table with its limit on sizes raised, if need be, past those rows. */
    Prepared admitting(BitSet rows) {
        if (sizeRule == null || rows.stream().allMatch(tameRows()::get)) {
            return this;
        }
        double[] excess = RowSizes.of(design, lumpy).excess(sizeRule);
        return under(
                RowSizes.sparing(
                        sizeRule,
                        rows.stream().mapToDouble(i -> excess[i]).max().orElseThrow()),
                excess);
    }

    private Prepared under(ModelState.OutlierRule rule, double[] excess) {
        return new Prepared(design, design.where(i -> excess[i] <= rule.sizeLimit()), lumpy, rule, names);
    }
}
