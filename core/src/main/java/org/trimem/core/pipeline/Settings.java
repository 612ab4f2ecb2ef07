package org.trimem.core.pipeline;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.api.Iteration;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Notes;
import org.trimem.core.transform.Transform;

/**
 * Everything that a user may choose, other than the plugins. An empty value is left to the fit.
 *
 * @param plain whether to run Algorithm 1 alone
 * @param components the numbers of components to try
 * @param sparsity the number of selected columns
 * @param trim the largest share of bad rows to withstand
 * @param transform what is done to the cells before they are standardised
 * @param wildCells whether wild cells count as missing cells
 * @param terms whether a regression may have curves and products
 * @param start where to begin
 * @param sigma the noise level, in the table's units
 * @param step the step size
 * @param iterations the most iterations
 * @param tolerance the relative change at which to stop
 * @param seed the seed of every random choice
 * @param threads how many threads to use
 * @param bootstrap how many times to repeat the fit on resampled rows
 * @param folds on how many folds to repeat it; 0 for none
 * @param fdr the share of the discoveries that may be false
 * @param repertoire the starts, embeddings and forms that may be used
 * @param onIteration who hears of each iteration
 * @param onProgress who hears how far the fit has come
 */
public record Settings(
        boolean plain,
        Optional<Range> components,
        OptionalInt sparsity,
        double trim,
        Transform transform,
        Optional<Boolean> wildCells,
        Optional<Boolean> terms,
        Start start,
        OptionalDouble sigma,
        OptionalDouble step,
        OptionalInt iterations,
        OptionalDouble tolerance,
        long seed,
        int threads,
        int bootstrap,
        int folds,
        double fdr,
        Repertoire repertoire,
        Optional<Consumer<Iteration>> onIteration,
        Consumer<Progress> onProgress) {

    /** The settings when nothing is said. */
    public static Settings defaults() {
        return new SettingsDraft().settings();
    }

    /** A changed copy. */
    public Settings with(Consumer<SettingsDraft> change) {
        SettingsDraft draft = new SettingsDraft(this);
        change.accept(draft);
        return draft.settings();
    }

    /**
     * Whole numbers between two ends.
     *
     * @param least the first
     * @param most the last
     */
    public record Range(int least, int most) {
        @Override
        public String toString() {
            return least == most ? Integer.toString(least) : least + "-" + most;
        }
    }

    /**
     * Refuses what does not go together.
     *
     * @param comparable whether the model's fits have a criterion, by which to choose the number of components
     * @param normal whether any response is Gaussian, and so has a noise level
     * @throws InputException if these settings do not suit each other, or the model
     */
    public void check(GradientModel model, boolean comparable, boolean normal) {
        if (!normal && sigma.isPresent()) {
            throw new InputException("Only the Gaussian family has a noise level. Drop `sigma`, or `family`.");
        }
        if (plain && (sparsity.isEmpty() || (normal && sigma.isEmpty()) || step.isEmpty())) {
            throw new InputException(
                    "`plain` tunes nothing, so it needs `sparsity`, `sigma` and `step`. Give all three, or drop `plain`.");
        }
        if (transform != Transform.AUTO && transform != Transform.NONE) {
            if (plain || sigma.isPresent()) {
                throw new InputException(
                        "`plain` and `sigma` are in the table's units, so they take no `transform`. Drop one or the other.");
            }
            if (!model.traits().contains(Trait.TRANSFORMS)) {
                throw new InputException(
                        "Model \"" + model.name() + "\" takes its columns as they are. Drop `transform`.");
            }
        }
        if (plain && wildCells.orElse(false)) {
            throw new InputException("`plain` takes every cell as it is. Drop `wild-cells`, or drop `plain`.");
        }
        if (terms.orElse(false) && (plain || sparsity.isPresent() || !FamilyChoice.isOpenTo(model))) {
            throw new InputException(
                    "`terms` auto needs the default fit of model mor or missing, with no fixed `sparsity`. Drop one or the other.");
        }
        int own = model.traits().contains(Trait.SYMMETRIC) ? 2 : 1;
        if (!model.traits().contains(Trait.MIXTURE)) {
            if (components
                    .filter(range -> range.least() > own || range.most() < own)
                    .isPresent()) {
                throw new InputException("Model \"" + model.name() + "\" always has " + Notes.count(own, "component")
                        + ". Drop `components`, or choose a mixture model.");
            }
        } else if ((plain || !comparable) && !fixesComponents() && !(start instanceof Start.Saved)) {
            throw new InputException(
                    (plain ? "`plain`" : "Model \"" + model.name() + "\" has no likelihood to refit, so it")
                            + " cannot choose the number of components. Give one with `components`.");
        }
    }

    /**
     * Refuses a table of those columns and that response, if it does not suit the model or these settings.
     *
     * @throws InputException that says why
     */
    void check(GradientModel model, Units table) {
        checkResponse(
                model,
                Optional.ofNullable(table.response()).map(Variable::column).orElse(null));
        if (sparsity.orElse(0) > table.columns().size()) {
            throw new InputException("`sparsity` is " + sparsity.getAsInt() + ", but the table has only "
                    + Notes.count(table.columns().size(), "usable column") + ". Lower it.");
        }
    }

    /** Refuses a response of that name, or the lack of one, if it does not suit the model. */
    public static void checkResponse(GradientModel model, @Nullable String response) {
        Set<Trait> traits = model.traits();
        if (response == null && (traits.contains(Trait.RESPONSE) || traits.contains(Trait.SCALED_RESPONSE))) {
            throw new InputException(
                    "Model \"" + model.name() + "\" is a regression. Name its response with `response`.");
        }
        if (response != null && traits.contains(Trait.NO_RESPONSE)) {
            throw new InputException("Model \"" + model.name() + "\" has no response. Drop `response`, or leave \""
                    + response + "\" out with `ignore`.");
        }
    }

    boolean fixesComponents() {
        return components.filter(range -> range.least() == range.most()).isPresent();
    }

    /** These settings for a repeat of the fit with that many components, which nobody listens to. */
    Settings forRepeat(int count, long repeatSeed) {
        return silent().with(repeat -> {
            repeat.components = Optional.of(new Range(count, count));
            repeat.seed = repeatSeed;
        });
    }

    /** These settings for a fit on the way, which nobody listens to. */
    Settings silent() {
        return with(draft -> {
            draft.bootstrap = 0;
            draft.folds = 0;
            draft.onIteration = Optional.empty();
            draft.onProgress = progress -> {};
        });
    }

    /** These settings with no more components than that, unless their least is more. */
    Settings withAtMost(int most) {
        Range open = components.orElse(new Range(1, Integer.MAX_VALUE));
        return most >= open.most()
                ? this
                : with(draft -> draft.components = Optional.of(new Range(open.least(), Math.max(open.least(), most))));
    }

    void report(GradientModel model, Units units, Parameters parameters, int iteration) {
        onIteration.ifPresent(
                listener -> listener.accept(new Iteration(iteration, parameters, model.describe(parameters, units))));
    }

    /** The settings by their command-line names, for the provenance. */
    public Map<String, String> describe() {
        Map<String, String> options = new TreeMap<>();
        options.put("plain", Boolean.toString(plain));
        options.put("components", components.map(Range::toString).orElse("auto"));
        options.put("sparsity", sparsity.isPresent() ? Integer.toString(sparsity.getAsInt()) : "auto");
        options.put("trim", Double.toString(trim));
        options.put("start", start.toString());
        if (transform != Transform.AUTO) {
            options.put("transform", transform.toString());
        }
        wildCells.ifPresent(hidden -> options.put("wild-cells", hidden ? "auto" : "keep"));
        terms.ifPresent(curved -> options.put("terms", curved ? "auto" : "linear"));
        sigma.ifPresent(value -> options.put("sigma", Double.toString(value)));
        step.ifPresent(value -> options.put("step", Double.toString(value)));
        iterations.ifPresent(value -> options.put("iterations", Integer.toString(value)));
        tolerance.ifPresent(value -> options.put("tolerance", Double.toString(value)));
        if (bootstrap > 0) {
            options.put("bootstrap", Integer.toString(bootstrap));
        }
        if (folds > 0) {
            options.put("folds", Integer.toString(folds));
        }
        if (fdr != defaults().fdr()) {
            options.put("fdr", Double.toString(fdr));
        }
        return options;
    }
}
