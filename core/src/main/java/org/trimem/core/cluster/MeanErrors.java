package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.em.Information;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The standard errors of clusters' means and shares, taking the selected columns as given. */
final class MeanErrors {
    private MeanErrors() {}

    /** From rows that are all good, in the table's units. */
    static List<Component> of(MixtureModel model, TableDesign good, Parameters at) {
        double[] rowWeights = good.weights();
        int[] columns = at.support();
        List<Information.Membership> memberships = Arrays.stream(
                        DensityLikelihood.posteriors(model, good, at).probabilities())
                .map(cluster -> Information.Membership.of(Vectors.times(cluster, rowWeights), rowWeights))
                .toList();
        double[][] byColumn = good.inHand(
                columns,
                (column, cells) -> IntStream.range(0, memberships.size())
                        .mapToDouble(k ->
                                memberships.get(k).meanError(cells, at.vector(k).get(column)))
                        .toArray());
        return IntStream.range(0, memberships.size())
                .mapToObj(k -> new Component(
                        memberships.get(k).shareError(),
                        Map.of(),
                        Map.of(
                                Component.MEANS,
                                good.units()
                                        .lengths(
                                                SparseVector.of(columns, Matrices.across(byColumn, k)), at.vector(k)))))
                .toList();
    }
}
