package org.trimem.core.glm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.Trait;
import org.trimem.core.family.Distribution;
import org.trimem.core.family.Lifetimes;
import org.trimem.core.table.RowFacts;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * Any family, from its density alone.
 *
 * @param family that family
 */
record FamilyModel(Family family) implements ResponseModel {
    /** An uncertain predictor is taken at this many equally likely values: one lies beyond each end of a 90% interval. */
    private static final int NODES = 20;

    /** A variance under this share of the response's own moves no quantile visibly. */
    private static final double SHARP = 0.02;

    /** Predictors are rounded to this share of their standard error from one row, so that rows share their tables. */
    private static final double GRAIN = 0.02;

    /** Bounds the memory of those tables. */
    private static final int MOST_TABLES = 5000;

    @Override
    public Trait trait() {
        return Trait.RESPONSE;
    }

    @Override
    public Response on(double[] y, double[] offsets, RowFacts facts) {
        return new FamilyResponse(new RowFamilies(family, facts), y, offsets);
    }

    /** Missing cells move the predictor either way alike, which leaves a median about where it is. */
    @Override
    public double[] predict(Predictor predictor, double[] shape) {
        double[] etas = predictor.means();
        return IntStream.range(0, etas.length)
                .mapToDouble(i -> family instanceof Lifetimes times
                        ? times.median(etas[i], shape)
                        : Marginalised.mean(family, etas[i], predictor.variance(i), shape))
                .toArray();
    }

    /** It is taken to be if no shape value moves the mean, and no time is censored. */
    @Override
    public boolean isOrthogonal() {
        int count = family.shapeNames().size();
        return !(family instanceof Lifetimes)
                && family.mean(1, Vectors.filled(count, 1)) == family.mean(1, Vectors.filled(count, 2));
    }

    @Override
    public Component withShape(Component described, Parameters parameters, int component) {
        Map<String, Double> scalars = new HashMap<>(described.scalars());
        scalars.remove(Parameters.SIGMA);
        List<String> names = family.shapeNames();
        IntStream.range(0, names.size())
                .filter(s -> parameters.denseNames().contains(names.get(s)))
                .forEach(s ->
                        scalars.put(names.get(s), family.reported(s, parameters.dense(names.get(s))[component])));
        return new Component(described.weight(), scalars, described.vectors());
    }

    @Override
    public double draw(double eta, double[] shape, RandomGenerator random) {
        return Distribution.of(family, eta, shape).quantile(random.nextDouble());
    }

    @Override
    public Predictive predictive(RowFacts facts) {
        return new Tables(new RowFamilies(family, facts), new HashMap<>());
    }

    private record Spot(Family family, double eta, List<Double> shape) {}

    private record Tables(RowFamilies families, Map<Spot, Optional<Distribution>> known) implements Predictive {
        @Override
        public List<Part> parts(int row, double eta, double variance, double[] shape) {
            Family family = families.drawn(row);
            double mean = family.mean(eta, shape);
            double information =
                    Math.max(1, family.information(family.accepts(mean) ? mean : Math.rint(mean), eta, shape));
            double grain = Math.scalb(GRAIN, -Math.getExponent(information) / 2);
            int nodes = variance * information < SHARP ? 1 : NODES;
            return IntStream.range(0, nodes)
                    .mapToObj(q -> {
                        double node = eta + Math.sqrt(variance) * Tails.normalQuantile((q + 0.5) / nodes);
                        double centre = family.mean(node, shape);
                        // Where no table can be made, the mean is so far out that its spread is lost beside it.
                        return table(family, grain * Math.rint(node / grain), shape)
                                .map(table -> new Part(table::cumulative, table::quantile))
                                .orElseGet(() -> new Part(y -> y < centre ? 0 : 1, p -> centre));
                    })
                    .toList();
        }

        private Optional<Distribution> table(Family family, double eta, double[] shape) {
            if (known.size() > MOST_TABLES) {
                known.clear();
            }
            return known.computeIfAbsent(
                    new Spot(family, eta, Arrays.stream(shape).boxed().toList()),
                    spot -> Distribution.attempt(family, eta, shape));
        }

        @Override
        public boolean areWhole(double low, double high) {
            return low == Math.rint(low) && high == Math.rint(high);
        }
    }
}
