package org.trimem.core.cluster;

import java.util.Arrays;
import java.util.Optional;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.MixtureModel;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * A coherent group of bad rows, beyond the number of clusters that the user fixed. It may differ from the good rows in
 * columns that are not selected, so the mixture that found it is kept beside the parameters, with the group last.
 */
final class Strays {
    private static final String PREFIX = "strays.";
    private static final String COLUMNS = PREFIX + "columns";
    private static final String CENTRES = PREFIX + "means";

    private Strays() {}

    /** The parameters with that mixture beside them. */
    static Parameters storeIn(Parameters parameters, Parameters withStraysLast) {
        int[] columns = withStraysLast.support();
        Parameters stored = parameters;
        for (String name : withStraysLast.denseNames()) {
            stored = stored.withDense(PREFIX + name, withStraysLast.dense(name));
        }
        return stored.withDense(COLUMNS, Arrays.stream(columns).asDoubleStream().toArray())
                .withDense(
                        CENTRES,
                        withStraysLast.vectors().stream()
                                .flatMapToDouble(
                                        centre -> Arrays.stream(columns).mapToDouble(centre::get))
                                .toArray());
    }

    /** The later parameters with whatever mixture the earlier ones had beside them. */
    static Parameters carry(Parameters earlier, Parameters later) {
        return stored(earlier).map(strays -> storeIn(later, strays)).orElse(later);
    }

    private static Optional<Parameters> stored(Parameters at) {
        int[] columns = Arrays.stream(at.dense(COLUMNS)).mapToInt(j -> (int) j).toArray();
        if (columns.length == 0) {
            return Optional.empty();
        }
        Parameters stored = Parameters.of(Arrays.stream(Matrices.unflatten(at.dense(CENTRES), columns.length))
                .map(centre -> SparseVector.of(columns, centre))
                .toList());
        for (String name : at.denseNames()) {
            if (name.startsWith(PREFIX)) {
                stored = stored.withDense(name.substring(PREFIX.length()), at.dense(name));
            }
        }
        return Optional.of(stored);
    }

    /** The logarithm of each row's probability of being no stray; zero if there is no such group. */
    static double[] logGood(MixtureModel model, Design design, Parameters at) {
        return stored(at)
                .map(all -> Arrays.stream(
                                MixtureLikelihood.jointLogs(model.mixture(design.byRow(all.support()), all), all))
                        .mapToDouble(shares -> {
                            Vectors.softmax(shares);
                            return Math.log(Math.min(
                                    1, Vectors.sum(Arrays.copyOf(shares, shares.length - 1)) + Double.MIN_NORMAL));
                        })
                        .toArray())
                .orElseGet(() -> new double[design.rows()]);
    }

    /** The rows' weights, with zero for those that are more likely strays than not. */
    static double[] rowWeights(MixtureModel model, Design design, Parameters at) {
        double[] logGood = logGood(model, design, at);
        double[] weights = design.weights();
        Arrays.setAll(weights, i -> logGood[i] < Math.log(0.5) ? 0 : weights[i]);
        return weights;
    }
}
