package org.trimem.core.regression;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.core.family.Distribution;
import org.trimem.numerics.Tails;

/** The quantiles of a new row's response, over all the lines, its holes, and the doubt about a single line itself. */
final class Quantiles {
    /** A blurred predictor is taken at this many equally likely values: one lies beyond each end of a 90% interval. */
    private static final int NODES = 20;
    /** A blur under this share of the response's own variance moves no quantile visibly. */
    private static final double SHARP = 0.02;
    /** Predictors are rounded to this share of their standard error from one row, so that rows share their tables. */
    private static final double GRAIN = 0.02;
    /** Bounds the memory of those tables. */
    private static final int MOST_TABLES = 5000;
    /** Halvings of the gap between the components' own quantiles. */
    private static final int HALVINGS = 30;

    private final Form form;
    private final Mixture mixture;
    private final List<Predictor> predictors;
    private final Map<Spot, Optional<Distribution>> tables = new HashMap<>();

    private record Spot(int line, double eta) {}

    /** One distribution among those that a row's response is drawn from. */
    private record Part(double share, DoubleUnaryOperator cumulative, DoubleUnaryOperator quantile) {}

    /** For one predictor of each line, whose blur holds all the doubt about it. */
    Quantiles(Form form, Mixture mixture, List<Predictor> predictors) {
        this.form = form;
        this.mixture = mixture;
        this.predictors = predictors;
    }

    /** The least response that has that share of a row's distribution at or under it. */
    double of(int row, double probability) {
        List<Part> parts = IntStream.range(0, predictors.size())
                .boxed()
                .flatMap(k -> parts(k, row))
                .toList();
        DoubleSummaryStatistics own = parts.stream()
                .mapToDouble(part -> part.quantile().applyAsDouble(probability))
                .summaryStatistics();
        double low = own.getMin();
        double high = own.getMax();
        boolean whole = !form.isNormal() && low == Math.rint(low) && high == Math.rint(high);
        for (int step = 0; step < HALVINGS && low < high; step++) {
            double middle = whole ? Math.floor((low + high) / 2) : (low + high) / 2;
            double under = 0;
            for (Part part : parts) {
                under += part.share() * part.cumulative().applyAsDouble(whole ? middle + 0.5 : middle);
            }
            if (under < probability) {
                low = whole ? middle + 1 : middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private Stream<Part> parts(int line, int row) {
        double share = mixture.shares()[line];
        double[] shape = mixture.lines().get(line).shape();
        double eta = predictors.get(line).means()[row];
        double blur = predictors.get(line).blur(row);
        if (form.isNormal()) {
            double deviation = Math.sqrt(shape[0] * shape[0] + blur);
            return Stream.of(new Part(
                    share,
                    y -> Math.exp(Tails.logNormalTail((eta - y) / deviation)),
                    p -> eta + deviation * Tails.normalQuantile(p)));
        }
        double mean = form.family().mean(eta, shape);
        double information = Math.max(
                1, form.family().information(form.family().accepts(mean) ? mean : Math.rint(mean), eta, shape));
        double grain = Math.scalb(GRAIN, -Math.getExponent(information) / 2);
        int nodes = blur * information < SHARP ? 1 : NODES;
        return IntStream.range(0, nodes).mapToObj(q -> {
            double node = eta + Math.sqrt(blur) * Tails.normalQuantile((q + 0.5) / nodes);
            double centre = form.family().mean(node, shape);
            // Where no table can be made, the mean is so far out that its spread is lost beside it.
            return table(new Spot(line, grain * Math.rint(node / grain)), shape)
                    .map(table -> new Part(share / nodes, table::cumulative, table::quantile))
                    .orElseGet(() -> new Part(share / nodes, y -> y < centre ? 0 : 1, p -> centre));
        });
    }

    private Optional<Distribution> table(Spot spot, double[] shape) {
        if (tables.size() > MOST_TABLES) {
            tables.clear();
        }
        return tables.computeIfAbsent(spot, key -> Distribution.attempt(form.family(), key.eta(), shape));
    }
}
