package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.core.engine.Nominator;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.Gaussian;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Residuals;
import org.trimem.core.glm.Response;
import org.trimem.core.glm.ResponseModel;
import org.trimem.core.glm.ReversibleResponse;
import org.trimem.core.impute.Filled;
import org.trimem.core.pool.Pool;
import org.trimem.core.select.Ebic;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * Finds responses that are wrong though they lie within the range of the others. They flatten a line until they look ordinary,
 * and no wide contamination can pay for them. So one line competes, on held-out rows, with a {@linkplain ReversibleResponse
 * line that some rows follow in reverse}. Both are fitted to the response's normal scores, in which no skew or floor can pass for
 * a reversal; two classes are taken as they are. Noise that grows along the line can still pass for one there, so the reversal must
 * also {@linkplain Pairing pair} the rows better than such a line does on the response's own scale.
 */
final class ReversalTest {
    /** The share of the responses that the start leaves out at each end, where reversed ones do most harm. */
    private static final double EXTREME = 0.1;

    /** Steps of EM. The reversed rows seldom change after three. */
    private static final int STEPS = 4;

    private ReversalTest() {}

    /** The rows that are not reversed, if held-out rows show that some are. */
    static Optional<int[]> unreversedRows(FitTask task, Nominator engine) {
        TableDesign design = task.design();
        ReversibleResponse reversible = reversible(design, task.trim());
        Response given = reversible.given();
        double[] all = design.weights();
        double[] central = central(given.y(), all);
        Line flat = given.flat(task.trim());
        Residuals aboutFlat = given.about(flat, Filled.whole(new double[0][], all.length));
        Pool pool = Pool.winsorised(task, engine, aboutFlat, central);

        CrossValidation plain = validation(pool, task, given);
        CrossValidation.Validated pilot = plain.lasso(
                        plain.at(flat.spread(new int[0], pool.size()), aboutFlat), central)
                .best();
        CrossValidation.Validated start = plain.shrunk(pilot, pilot, central);

        CrossValidation mixed = validation(pool, task, reversible);
        CrossValidation.Validated fit =
                mixed.reshaped(start, ReversibleResponse.shape(start.shape(), task.trim() / 2), all);
        for (int step = 0; step < STEPS; step++) {
            fit = mixed.shrunk(pilot, fit, all);
            if (unreversed(reversible, fit, task.trim()).length == all.length) {
                return Optional.empty();
            }
        }
        CrossValidation.Validated straight = plain.shrunk(pilot, plain.shrunk(pilot, start, all), all);
        double gain = plain.criterion(straight, all) - mixed.criterion(fit, all);
        return gain > Ebic.ofValues(1, Vectors.sum(all)) && beatsUnevenNoise(design, given.y(), fit, straight)
                ? Optional.of(unreversed(reversible, fit, task.trim()))
                : Optional.empty();
    }

    /** Two classes have no noise but their own, and so no shape value beside the share. */
    private static boolean beatsUnevenNoise(
            TableDesign design,
            double[] scores,
            CrossValidation.Validated reversed,
            CrossValidation.Validated straight) {
        if (reversed.shape().length == 1) {
            return true;
        }
        double noise = reversed.shape()[0] * reversed.shape()[0];
        double share = reversed.shape()[1];
        Pairing pairing = new Pairing(design);
        return !(pairing.ofUnevenLine(design.response(), straight.heldOut().means())
                > pairing.of(
                        scores,
                        reversed.heldOut().means(),
                        (score, mean) -> Vectors.softmax(new double[] {
                            Math.log1p(-share) + Tails.logNormal(score - mean, noise),
                            Math.log(share) + Tails.logNormal(score + mean, noise)
                        })));
    }

    private static CrossValidation validation(Pool pool, FitTask task, Response response) {
        return new CrossValidation(
                pool,
                FreeLines.of(task.withNothingFixed(), response, response.weakPrecision()),
                List.of(CrossValidation.Shrinkage.SPARSE, CrossValidation.Shrinkage.DENSE));
    }

    /** Ties are broken at random, so the scores are exactly normal. */
    private static ReversibleResponse reversible(TableDesign design, double trim) {
        double[] y = design.response();
        double[] none = new double[y.length];
        double[] values = Arrays.stream(y).distinct().limit(3).sorted().toArray();
        if (values.length == 2) {
            ResponseModel classes = ResponseModel.of(new Binomial());
            return new ReversibleResponse(
                    classes.on(
                            Arrays.stream(y)
                                    .map(value -> value == values[1] ? 1 : 0)
                                    .toArray(),
                            none),
                    classes.on(
                            Arrays.stream(y)
                                    .map(value -> value == values[0] ? 1 : 0)
                                    .toArray(),
                            none),
                    trim);
        }
        int[] shuffled = design.sampledRows(y.length);
        int[] falling = Vectors.ranking(Vectors.pick(y, shuffled));
        double[] scores = new double[y.length];
        IntStream.range(0, y.length)
                .forEach(rank -> scores[shuffled[falling[rank]]] = -Tails.normalQuantile((rank + 0.5) / y.length));
        ResponseModel normal = ResponseModel.of(new Gaussian());
        return new ReversibleResponse(normal.on(scores, none), normal.on(Vectors.scaled(scores, -1), none), trim);
    }

    private static double[] central(double[] y, double[] weights) {
        OrderStatistics ranks = new OrderStatistics(y);
        double low = ranks.select((int) (EXTREME * y.length));
        double high = ranks.exceededByAtMost((int) (EXTREME * y.length));
        return IntStream.range(0, y.length)
                .mapToDouble(i -> low == high || (y[i] >= low && y[i] <= high) ? weights[i] : 0)
                .toArray();
    }

    private static int[] unreversed(ReversibleResponse response, CrossValidation.Validated fit, double trim) {
        double[] chances = response.posteriors(fit.heldOut(), fit.shape()).probabilities()[1];
        double limit =
                Math.max(0.5, new OrderStatistics(chances).exceededByAtMost(Schedule.tolerated(trim, chances.length)));
        return IntStream.range(0, chances.length)
                .filter(i -> chances[i] <= limit)
                .toArray();
    }
}
