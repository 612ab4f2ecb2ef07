package org.trimem.core.adjust;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.api.Units;
import org.trimem.core.category.Category;
import org.trimem.core.em.Memberships;
import org.trimem.core.scan.Shifts;
import org.trimem.core.table.Nuisances;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Estimates what covariates add to each column, within clusters, so that a batch which holds one class does not erase it. The
 * clusters come from one of two starts: the table with each batch centred, or the table as it is.
 *
 * @param raw the table's rows, not yet standardised
 * @param nuisances the covariates
 * @param screening the rows that are not garbage, in standard units and without their wild cells
 * @param clustering the fit of such rows, with at most so many clusters
 */
public record Adjusting(
        TableDesign raw,
        Nuisances nuisances,
        UnaryOperator<TableDesign> screening,
        BiFunction<TableDesign, Integer, Clustered> clustering) {
    /**
     * The table's own clusters stand if, within the batches, they gain this share of what the centred table's do. A batch of one
     * class says nothing of which class that is, so in a near tie the smaller adjustment is the likelier.
     */
    private static final double NEAR = 0.8;

    /**
     * Rows in clusters.
     *
     * @param design the usable rows, in standard units
     * @param weights how much each counts for each cluster
     */
    public record Clustered(TableDesign design, double[][] weights) {}

    /** The shifts, for every stored column. A category has none. */
    public Shifts estimate() {
        TableDesign screened = screening.apply(raw);
        Shifts centring =
                added(Shifts.NONE, screened, ancova(new Clustered(screened, new double[][] {screened.weights()})));
        Clustered centred = clustering.apply(raw.less(centring), Integer.MAX_VALUE);
        Clustered plain = clustering.apply(raw, centred.weights().length);
        Ancova ofCentred = ancova(centred);
        Ancova ofPlain = ancova(plain);
        return ofPlain.gain() > NEAR * ofCentred.gain() && centred.weights().length > 1
                ? added(Shifts.NONE, plain.design(), ofPlain)
                : added(centring, centred.design(), ofCentred);
    }

    private Ancova ancova(Clustered rows) {
        double[] trust = Memberships.trust(rows.weights());
        int[] counted =
                IntStream.range(0, trust.length).filter(i -> trust[i] > 0).toArray();
        return Ancova.of(
                rows.design().subset(counted),
                Matrices.pickEach(rows.weights(), counted),
                Matrices.pickEach(
                        nuisances.values(),
                        Arrays.stream(counted).map(rows.design()::tableRow).toArray()));
    }

    /** Some shifts, and what was found in a design that lacks them. */
    private Shifts added(Shifts first, TableDesign design, Ancova further) {
        double[][] slopes =
                first.exist() ? Matrices.copy(first.slopes()) : new double[raw.columns()][nuisances.values().length];
        Units units = design.units();
        design.columnsWhere((column, cells) -> !Category.isIn(units.column(column), cells)).stream()
                .forEach(j -> Vectors.addScaled(
                        slopes[design.place(j)], units.column(j).scale(), further.slopes()[j]));
        return new Shifts(nuisances.values(), slopes);
    }
}
