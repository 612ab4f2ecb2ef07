package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.core.em.Prior;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Penalty;
import org.trimem.core.glm.Response;
import org.trimem.core.impute.Filled;
import org.trimem.core.pool.Pool;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The penalty of each line of a mixture, as held-out rows choose it. Each line is validated as a single one is, on rows that count
 * by their probabilities of it. Rows far out in the columns have no vote, or many small slopes would be bought to reach them.
 *
 * @param pool the columns
 * @param fits one for each line
 * @param weights how much each row counted for each
 */
record Shrinking(Pool pool, List<CrossValidation.Validated> fits, double[][] weights) {
    /** Those of some lines, unless held-out rows would shrink none of them. */
    static Optional<Shrinking> of(LineSearch search, LineFit sparse) {
        double[] voting = LeverageTest.centralRows(search, sparse.mixture().support())
                .map(rows -> Vectors.spread(
                        Vectors.filled(rows.length, 1),
                        rows,
                        search.task().design().rows()))
                .orElseGet(() -> Vectors.filled(search.task().design().rows(), 1));
        double[][] weights = Arrays.stream(sparse.state().weights())
                .map(own -> Vectors.times(own, voting))
                .toArray(double[][]::new);
        double[][] members = search.members(weights);
        Lines lines = sparse.lines();
        Pool pool = Pool.of(
                search.task(),
                search.engine(),
                Pool.Sources.of(IntStream.range(0, weights.length)
                        .mapToObj(k -> new Pool.Source(lines.about(k), members[k]))
                        .toArray(Pool.Source[]::new)),
                sparse.mixture().support());
        CrossValidation validation =
                new CrossValidation(pool, search.free(), search.repertoire().of(CrossValidation.Shrinkage.class));
        Mixture mixture = sparse.mixture().on(pool.columns());
        List<CrossValidation.Validated> fits = IntStream.range(0, weights.length)
                .mapToObj(k -> {
                    Line line = mixture.lines().get(k);
                    CrossValidation.Validated from = validation.at(line, lines.about(k));
                    CrossValidation.Validated pilot =
                            validation.lasso(from, weights[k]).best();
                    return validation.shrunkOrSubset(
                            pilot,
                            validation.shrunk(pilot, from, weights[k]),
                            weights[k],
                            mixture.vector(line).support());
                })
                .toList();

        return Optional.of(new Shrinking(pool, fits, weights))
                .filter(found -> fits.stream().anyMatch(CrossValidation.Validated::isShrunk));
    }

    /** The lines under their penalties, on the table's columns that they use. */
    Lines held(LineSearch search, Response response) {
        int size = pool.columns().length;
        Mixture all = new Mixture(
                pool.columns(),
                fits.stream()
                        .map(fit -> new Line(
                                Arrays.copyOf(fit.line().coefficients(), size),
                                fit.line().intercept(),
                                fit.shape()))
                        .toList(),
                Prior.suiting(weights).shares());
        Mixture used = all.on(all.support());
        int[] positions = Arrays.stream(used.columns()).map(pool::position).toArray();
        // The variances that missing cells leave are held, as the shape of a shrunk line is.
        double[] variances = new double[pool.x().hasMissing() ? pool.x().rows() : 0];
        IntStream.range(0, fits.size())
                .forEach(k -> Vectors.addScaled(
                        variances, all.shares()[k], fits.get(k).heldOut().variances()));
        double[][] cells = Matrices.pick(pool.x().columns(), positions);
        Filled x = pool.x().hasMissing()
                ? Filled.withVariances(cells, pool.x().rows(), any -> variances)
                : Filled.whole(cells, pool.x().rows());
        Irls irls = new Irls(response, x, search.task().design().workers());
        return new Lines(
                used.columns(),
                irls,
                IntStream.range(0, fits.size())
                        .mapToObj(k -> {
                            Line line = used.lines().get(k);
                            double information = Vectors.dot(
                                    weights[k], response.about(line, x).informations());
                            return irls.hold(
                                    line,
                                    fits.get(k).isShrunk()
                                            ? new Penalty(
                                                    line.used(),
                                                    Arrays.stream(line.used())
                                                            .mapToDouble(p -> information
                                                                    / fits.get(k)
                                                                            .variances()[positions[p]])
                                                            .toArray(),
                                                    true)
                                            : Penalty.ofSubset(
                                                    line.used(), search.free().precision()));
                        })
                        .toList());
    }
}
