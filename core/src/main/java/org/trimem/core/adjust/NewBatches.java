package org.trimem.core.adjust;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.trimem.api.Dataset;
import org.trimem.api.ModelState;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.cell.WildCells;
import org.trimem.core.em.Prior;
import org.trimem.core.scan.Shifts;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Nuisances;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * Adjusts new rows. A batch that the fit never saw gets a shift of its own, by EM with the clusters held.
 *
 * @param likelihood what gives rows' probabilities of the clusters
 * @param state the fit
 * @param raw the new rows, transformed but not yet standardised
 */
public record NewBatches(LikelihoodModel likelihood, ModelState state, TableDesign raw) {

    /** Steps of EM. A batch's rows seldom change their clusters after three. */
    private static final int STEPS = 5;

    /** The share of a batch's residuals that is left out at each end, so that a few wild cells move no other row. */
    private static final double TRIM = 0.1;

    /** The shifts of that table's rows. */
    public Shifts shifts(ModelState.Adjustment adjustment, Dataset data, Notes notes) {
        Nuisances nuisances = Nuisances.of(adjustment.covariates(), data);
        Shifts shifts = new Shifts(
                nuisances.values(),
                adjustment.slopes().stream()
                        .map(own ->
                                own.stream().mapToDouble(Double::doubleValue).toArray())
                        .toArray(double[][]::new));
        Map<String, int[]> batches = nuisances.newBatches(data);
        for (int[] rows : batches.values()) {
            shifts = withBatch(shifts, rows);
        }
        if (!batches.isEmpty()) {
            notes.add("The fit never saw " + Notes.list(batches.keySet())
                    + ". The effect of each was estimated from its own rows.");
        }
        return shifts;
    }

    /** The likelier end of two starts: the batch as it is, and centred. It is left as it is in a near tie. */
    private Shifts withBatch(Shifts known, int[] rows) {
        TableDesign batch = standardised(known, rows);
        double[][] even = Arrays.stream(Prior.sharesIn(
                        state.parameters(), state.parameters().vectors().size()))
                .mapToObj(share -> Vectors.filled(rows.length, share))
                .toArray(double[][]::new);
        Shifts asItIs = settled(known, rows, probabilities(batch));
        Shifts centred = settled(known, rows, even);
        ToDoubleFunction<Shifts> fit = shifts -> likelihood.logLikelihood(
                WildCells.under(state.cellRule(), raw.less(shifts).standardised(state.units()))
                        .hidden()
                        .subset(rows),
                state.parameters());
        return fit.applyAsDouble(centred) - fit.applyAsDouble(asItIs) > rows.length ? centred : asItIs;
    }

    private Shifts settled(Shifts known, int[] rows, double[][] first) {
        TableDesign batch = standardised(known, rows);
        Shifts shifts = extended(known, rows, meanResiduals(batch, first));
        for (int step = 1; step < STEPS; step++) {
            shifts = extended(known, rows, meanResiduals(batch, probabilities(standardised(shifts, rows))));
        }
        return shifts;
    }

    private TableDesign standardised(Shifts shifts, int[] rows) {
        return raw.less(shifts).standardised(state.units()).subset(rows);
    }

    private double[][] probabilities(TableDesign rows) {
        return Matrices.transpose(
                Piecewise.assess(likelihood, rows, state.parameters()).stream()
                        .map(LikelihoodModel.RowFit::probabilities)
                        .toArray(double[][]::new),
                state.parameters().vectors().size());
    }

    /**
     * Each column's trimmed mean distance from the rows' clusters, in standard units. James and Stein's shrinkage takes off what chance gives
     * so few rows, or a batch of one would simply be moved onto a cluster.
     */
    private double[] meanResiduals(TableDesign batch, double[][] probabilities) {
        double[][] means = state.parameters().vectors().stream()
                .map(vector -> vector.toDense(batch.columns()))
                .toArray(double[][]::new);
        double[] shift = Matrices.flatten(batch.mapColumns((column, cells) -> {
            Vectors.addScaled(cells, -1, Vectors.combine(probabilities, Matrices.across(means, column), cells.length));
            double[] seen = Arrays.stream(cells).filter(Double::isFinite).toArray();
            return new double[] {
                seen.length == 0 ? 0 : new OrderStatistics(seen).trimmedMean((int) (TRIM * seen.length))
            };
        }));
        double chance = shift.length / (double) batch.rows();
        return Vectors.scaled(shift, Math.max(0, 1 - chance / Vectors.dot(shift, shift)));
    }

    /** The shifts with one more covariate, which is 1 in those rows. A column that has none, as a category, gets none. */
    private Shifts extended(Shifts known, int[] rows, double[] standard) {
        int count = known.covariates().length;
        double[][] covariates = Arrays.copyOf(known.covariates(), count + 1);
        covariates[count] = Vectors.spread(Vectors.filled(rows.length, 1), rows, raw.rows());
        double[][] slopes = new double[standard.length][];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = Arrays.copyOf(known.slopes()[j], count + 1);
            boolean measured = Arrays.stream(known.slopes()[j]).anyMatch(slope -> slope != 0);
            slopes[j][count] = measured ? state.units().column(j).scale() * standard[j] : 0;
        }
        return new Shifts(covariates, slopes);
    }
}
