package org.trimem.core.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.RandomStart;
import org.trimem.core.prepare.Prepared;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.table.Notes;
import org.trimem.core.table.RepeatedRows;
import org.trimem.numerics.Vectors;

/** What the user's settings ask of one table, checked against it and in its standard units. */
final class Requests {
    /** A component needs a few observations to have both a centre and a spread. */
    private static final int ROWS_PER_COMPONENT = 3;

    private Requests() {}

    /** The task of fitting that many vectors. */
    static FitTask task(Prepared table, int components, Settings settings, GradientModel model) {
        return new FitTask(
                table.screened(),
                table.tied(),
                components,
                settings.fixesComponents() || !model.traits().contains(Trait.MIXTURE),
                settings.sparsity().stream()
                        .map(size -> Math.min(size, table.design().columns()))
                        .findAny(),
                table.trimLeft(settings.trim()),
                settings.sigma(),
                settings.seed());
    }

    /**
     * The numbers of vectors to choose from.
     *
     * @param unasked the most that are tried if the user names none
     * @throws InputException if the start or the table cannot have as many as are asked for
     */
    static ComponentRange components(Prepared table, Settings settings, GradientModel model, int unasked) {
        boolean mixture = model.traits().contains(Trait.MIXTURE);
        Settings.Range asked =
                mixture ? settings.components().orElse(new Settings.Range(1, unasked)) : new Settings.Range(1, 1);
        if (settings.start() instanceof Start.Saved saved) {
            int count = saved.components().size();
            if ((count < asked.least() || count > asked.most())
                    && (settings.components().isPresent() || !mixture)) {
                throw new InputException("The start has " + Notes.count(count, "component") + ", but this fit has "
                        + asked + ". Start from another model, or change `components`.");
            }
            return ComponentRange.of(count);
        }
        if (asked.most() == 1 || (settings.start() instanceof Start.Given && asked.least() == 1)) {
            return ComponentRange.of(1);
        }
        int[] originals = RepeatedRows.originals(table.screened());
        long observations = IntStream.range(0, originals.length)
                .filter(i -> originals[i] == i)
                .count();
        long distinct = table.screened().differentRows((long) ROWS_PER_COMPONENT * asked.most());
        int most = (int) Math.max(1, Math.min(distinct, observations / ROWS_PER_COMPONENT));
        if (asked.least() > most) {
            throw new InputException("The table has " + distinct + " different rows, too few for " + asked.least()
                    + " components of " + ROWS_PER_COMPONENT + " each. Lower `components`.");
        }
        return new ComponentRange(
                asked.least(),
                Math.min(asked.most(), most),
                settings.components().isPresent());
    }

    /** The user's start for each number of vectors, if the user chose one. */
    static Optional<IntFunction<Parameters>> start(
            Prepared table, FitTask task, Settings settings, GradientModel model) {
        return settings.start() == Start.Rule.AUTO
                ? Optional.empty()
                : Optional.of(count -> RandomStart.withSigma(
                        start(settings.start(), table.names(), task.withComponents(count), model), task));
    }

    private static Parameters start(Start start, List<String> names, FitTask task, GradientModel model) {
        if (start instanceof Start.Saved saved) {
            return new Conversion(model, task.design().units()).toStandard(saved.components());
        }
        if (!(start instanceof Start.Given given)) {
            return RandomStart.of(task, model.traits());
        }
        double[] values = given.values();
        if (values.length != names.size() || !Double.isFinite(Vectors.sum(values))) {
            throw new InputException("The start has " + Notes.count(values.length, "number")
                    + ", but needs one finite number for each of the " + names.size()
                    + " columns, without the response.");
        }
        if (task.components() > 1) {
            throw new InputException("A list of numbers starts only one component. Start a mixture from a model file.");
        }
        Map<String, Double> named = new HashMap<>();
        IntStream.range(0, values.length).filter(j -> values[j] != 0).forEach(j -> named.put(names.get(j), values[j]));
        return Parameters.of(new Conversion(model, task.design().units()).toStandard(named));
    }
}
