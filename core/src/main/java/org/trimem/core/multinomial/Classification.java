package org.trimem.core.multinomial;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.Units;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.impute.Filled;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/**
 * A {@link RegressionModel} of a response of several classes, and the abilities that follow. Its components are the classes, in their order.
 *
 * @param model that model
 */
public record Classification(RegressionModel model) implements LikelihoodModel, SimulatingModel {
    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Set<Trait> traits() {
        Set<Trait> traits = EnumSet.of(Trait.RESPONSE, Trait.SHARED_SUPPORT);
        model.traits().stream().filter(Trait.WILD_CELLS::equals).forEach(traits::add);
        return traits;
    }

    @Override
    public List<Component> describe(Parameters parameters, Units units) {
        return SavedClasses.of(parameters).describe(units);
    }

    @Override
    public double[] gradient(Observation row, Parameters at) {
        double[] probabilities = probabilities(row, at);
        return IntStream.range(0, probabilities.length)
                .mapToObj(c -> row.times((c == row.response() ? 1 : 0) - probabilities[c]))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public Observation simulate(Parameters truth, int component, Observation noise, RandomGenerator random) {
        return noise.withResponse(Samples.weighted(probabilities(noise, truth), random));
    }

    private static double[] probabilities(Observation row, Parameters at) {
        SavedClasses saved = SavedClasses.of(at);
        double[] cells = row.cells();
        Filled x = Filled.atCentres(
                Arrays.stream(saved.columns())
                        .mapToObj(j -> new double[] {cells[j]})
                        .toArray(double[][]::new),
                1);
        return probabilities(saved.rows(x, new double[0][]).logProbabilities(saved.logits()), 0);
    }

    private static double[] probabilities(double[][] logs, int row) {
        return Arrays.stream(Matrices.across(logs, row)).map(Math::exp).toArray();
    }

    /** The probabilities never use a row's own class. Its tail is the chance of a class that is no likelier than that. */
    @Override
    public List<RowFit> assess(Design design, Parameters at) {
        int[] labels = Labels.of(design).ofRow();
        double[][] logs = logProbabilities(design, at);
        return IntStream.range(0, labels.length)
                .mapToObj(i -> new RowFit(
                        probabilities(logs, i),
                        labels[i] < 0
                                ? 0
                                : Math.min(
                                        0,
                                        Vectors.softmax(Arrays.stream(Matrices.across(logs, i))
                                                .filter(log -> log <= logs[labels[i]][i])
                                                .toArray()))))
                .toList();
    }

    @Override
    public double logLikelihood(Design design, Parameters at) {
        return Vectors.dot(design.weights(), Labels.of(design).own(logProbabilities(design, at)));
    }

    private static double[][] logProbabilities(Design design, Parameters at) {
        if (Labels.of(design).count() != at.vectors().size()) {
            throw new InputException(
                    "The model is damaged: its lines do not fit its classes. Restore it, or fit the model again.");
        }
        SavedClasses saved = SavedClasses.of(at);
        return saved.rows(saved.filled(design), new double[0][]).logProbabilities(saved.logits());
    }
}
