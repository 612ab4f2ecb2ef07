package org.trimem.api.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;

/**
 * Clusters of any distribution, given by their densities and a weighted M-step. The default fit adds all the rest: starts,
 * the number of clusters, the columns, bad rows, flags and standard errors.
 *
 * <p>Each vector holds one cluster's centre on the selected columns. The model sees only those, in standard units, as
 * {@code rows[row][place]}: NaN is missing, and the places follow the columns' rising numbers. It must not change them.
 */
public interface MixtureModel extends FactoredModel {
    /**
     * The first M-step: the clusters that suit those weighted rows. A model of several forms, such as one spread for all
     * clusters or one for each, gives each form, and the fit keeps the one with the best BIC.
     *
     * @param columns the numbers of the selected columns
     * @param weights how much each row counts for each cluster, {@code [cluster][row]}; a cluster may have no weight
     */
    List<Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights);

    /** The clusters at those parameters, held against those rows. A user's start has vectors and nothing else. */
    Mixture mixture(double[][] rows, Parameters at);

    /** Clusters held against some rows. Immutable. */
    interface Mixture extends Components {
        /** The M-step: clusters of the same form that suit those weights on the rows better. */
        Mixture maximise(Task task, double[][] weights);

        /** The clusters in that order, as {@link MixtureModel#mixture} reads them. The fit adds their shares. */
        Parameters parameters(int[] order);

        /** The number of values that were estimated, without the shares. */
        int values();

        /** What the M-step subtracts from the weighted log-likelihood that it raises, as for a prior. By default nothing. */
        default double penalty() {
            return 0;
        }
    }

    /** What the user should be told of the form that these clusters have, one sentence each. */
    default List<String> notes(Parameters at) {
        return List.of();
    }

    @Override
    default Set<Trait> traits() {
        return Set.of(Trait.NO_RESPONSE, Trait.MIXTURE, Trait.SHARED_SUPPORT);
    }

    /** For each cluster, the row's probability of it times the row's distance from its centre, and zero in a missing cell. */
    @Override
    default double[] gradient(Observation row, Parameters at) {
        double[] cells = row.cells();
        double[] selected =
                Arrays.stream(at.support()).mapToDouble(j -> cells[j]).toArray();
        return ClusterFactors.of(mixture(new double[][] {selected}, at), at).stream()
                .flatMapToDouble(cluster -> IntStream.range(0, cells.length).mapToDouble(j -> {
                    double[] cell = {cells[j]};
                    cluster.toGradients(j, cell);
                    return cell[0];
                }))
                .toArray();
    }

    @Override
    default List<Factors> factors(Design design, Parameters at) {
        return ClusterFactors.of(mixture(design.byRow(at.support()), at), at);
    }

    /** Each cluster's share, and its centre as {@value Component#MEANS}. */
    @Override
    default List<Component> describe(Parameters parameters, Units units) {
        int count = parameters.vectors().size();
        List<Component> components = new ArrayList<>();
        for (SparseVector centre : parameters.vectors()) {
            Map<String, Double> means = new LinkedHashMap<>();
            for (int j : parameters.support()) {
                means.put(units.column(j).name(), units.column(j).toTable(centre.get(j)));
            }
            components.add(new Component(
                    parameters.dense(Parameters.WEIGHT, components.size(), 1.0 / count),
                    Map.of(),
                    Map.of(Component.MEANS, means)));
        }
        return components;
    }
}
