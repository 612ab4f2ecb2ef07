package org.trimem.core.stage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.trimem.api.ModelState;
import org.trimem.core.em.FitTask;
import org.trimem.core.engine.Schedule;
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
        int[] kept = Samples.rows(design.rows(), (int) ((long) rows * design.rows() / tame.rows()), random);
        BitSet places = new BitSet();
        Arrays.stream(kept).map(design::tableRow).forEach(places::set);
        return new Prepared(design.subset(kept), tame.where(i -> places.get(tame.tableRow(i))), lumpy, sizeRule, names);
    }
}
