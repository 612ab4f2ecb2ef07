package org.trimem.core;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.Iteration;
import org.trimem.api.Progress;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.pipeline.Settings;
import org.trimem.core.pipeline.SettingsDraft;
import org.trimem.core.pipeline.Start;
import org.trimem.core.plan.Description;
import org.trimem.core.plan.Parts;
import org.trimem.core.plan.Plan;
import org.trimem.core.plan.Version;
import org.trimem.core.plugin.Role;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.transform.Transform;
import org.trimem.numerics.Kernels;

/**
 * The description of a fit. It is immutable: each method returns a changed copy, and refuses a value out of range with an
 * {@link InputException}. Whatever is not given is chosen from the table.
 *
 * <pre>{@code
 * FittedModel fit = Trimem.model("mor").components(2).fit(data.withResponse("tuned"));
 * }</pre>
 */
// The superclass has no public member: it only lets our own modules plan a fit of a table that is kept elsewhere.
@SuppressWarnings("exports")
public final class Trimem extends Description {
    private Trimem(Parts parts, Settings settings) {
        super(parts, settings);
    }

    /** A fit of the model with that name. */
    public static Trimem model(String name) {
        return new Trimem(Parts.defaults().named(Role.MODEL, name), Settings.defaults());
    }

    /** A fit of this model. */
    public static Trimem model(GradientModel model) {
        return new Trimem(Parts.defaults().given(Role.MODEL, model), Settings.defaults());
    }

    /** The library's version. */
    public static String version() {
        return Version.NUMBER;
    }

    /** Whether vector or scalar kernels are in use, and why. */
    public static String kernels() {
        return Kernels.description();
    }

    /**
     * The response's family in a regression, by name. The default is {@code binomial} for a response of 0 and 1, or of two
     * words, and otherwise {@code gaussian}.
     */
    public Trimem family(String name) {
        return with(parts.named(Role.FAMILY, name));
    }

    /** The response's family in a regression. */
    public Trimem family(Family family) {
        return with(parts.given(Role.FAMILY, family));
    }

    /** Aggregates gradients with the plugin of that name. The default is {@code trimmed-mean}. */
    public Trimem aggregator(String name) {
        return with(parts.named(Role.AGGREGATOR, name));
    }

    /** Aggregates gradients with this. */
    public Trimem aggregator(Aggregator aggregator) {
        return with(parts.given(Role.AGGREGATOR, aggregator));
    }

    /** Thresholds with the plugin of that name. The default is {@code hard}. */
    public Trimem threshold(String name) {
        return with(parts.named(Role.THRESHOLD, name));
    }

    /** Thresholds with this. */
    public Trimem threshold(ThresholdPolicy policy) {
        return with(parts.given(Role.THRESHOLD, policy));
    }

    /** Looks names up among these plugins. The default is {@link Plugins#installed()}. */
    public Trimem plugins(Plugins plugins) {
        return with(parts.among(plugins.catalog()));
    }

    /** Sets a plugin's option. The key begins with {@code model.}, {@code family.}, {@code aggregator.} or {@code threshold.}. */
    public Trimem set(String key, String value) {
        Require.that(
                Role.ALL.stream().anyMatch(role -> key.startsWith(role.name() + ".")),
                "The key of `set`",
                key,
                "one that begins with model., family., aggregator. or threshold., as in model.formula=printed");
        return with(parts.set(key, value));
    }

    /** Fixes the number of components. */
    public Trimem components(int count) {
        return components(count, count);
    }

    /** Tries every number of components from {@code least} to {@code most}. */
    public Trimem components(int least, int most) {
        Settings.Range range = new Settings.Range(least, most);
        Require.that(least >= 1 && most >= least, "`components`", range, "a number from 1, or a rising range");
        return with(c -> c.components = Optional.of(range));
    }

    /** Fixes the number of selected columns; where components select their own, for each of them. */
    public Trimem sparsity(int columns) {
        Require.positive("`sparsity`", columns);
        return with(c -> c.sparsity = OptionalInt.of(columns));
    }

    /** The largest share of bad rows to withstand. The default is 0.25. With 0, no row is set aside. */
    public Trimem trim(double share) {
        Require.that(
                share >= 0 && share < 0.5,
                "`trim`",
                share,
                "a share from 0 to under 0.5, since most rows must be good");
        return with(c -> c.trim = share);
    }

    /**
     * What is done to the cells of a table of clusters: {@code none}, {@code log}, {@code counts} (each row is brought to
     * one depth, then the logarithm), or {@code auto}, the default, which tells from the cells.
     */
    public Trimem transform(String name) {
        Transform transform = Transform.named(name);
        return with(c -> c.transform = transform);
    }

    /** Whether the clusters of {@code gmm} have a {@code shared} covariance or their {@code own}. The default is {@code auto}. */
    public Trimem covariance(String kind) {
        return set("model.covariance", kind);
    }

    /** Whether the clusters of {@code gmm} have {@code normal} or {@code heavy} tails. The default is {@code auto}. */
    public Trimem tails(String kind) {
        return set("model.tails", kind);
    }

    /**
     * What becomes of a cell that lies far outside its column: with {@code auto} it counts as missing, in the fit and in
     * prediction, and with {@code keep} it stays. The default is {@code auto}, unless the trim is 0 or the model lacks
     * {@link org.trimem.api.spi.Trait#WILD_CELLS}.
     */
    public Trimem wildCells(String what) {
        Require.that(what.equals("auto") || what.equals("keep"), "`wild-cells`", what, "auto or keep");
        return with(c -> c.wildCells = Optional.of(what.equals("auto")));
    }

    /**
     * Whether a regression is {@code linear}, or with {@code auto} has curves and products of two columns where they predict
     * plainly better. The default is {@code auto}, unless the trim is 0 or the sparsity is fixed.
     */
    public Trimem terms(String what) {
        Require.that(what.equals("auto") || what.equals("linear"), "`terms`", what, "auto or linear");
        return with(c -> c.terms = Optional.of(what.equals("auto")));
    }

    /** Runs Algorithm 1 and nothing else. It needs {@link #sparsity}, {@link #sigma} and {@link #step}. */
    public Trimem plain() {
        return with(c -> c.plain = true);
    }

    /** Starts from independent standard normal entries. */
    public Trimem randomStart() {
        return with(c -> c.start = Start.Rule.RANDOM);
    }

    /** Starts from this vector, which has one value for each usable column, in the table's units. */
    public Trimem start(double[] vector) {
        Start given = new Start.Given(vector.clone());
        return with(c -> c.start = given);
    }

    /** Starts from an earlier fit, whose columns are matched by name. */
    public Trimem start(FitResult earlier) {
        return with(c -> c.start = new Start.Saved(earlier.components()));
    }

    /** Fixes the noise level, in the table's units. */
    public Trimem sigma(double sigma) {
        Require.positive("`sigma`", sigma);
        return with(c -> c.sigma = OptionalDouble.of(sigma));
    }

    /** Fixes the step size. */
    public Trimem step(double step) {
        Require.positive("`step`", step);
        return with(c -> c.step = OptionalDouble.of(step));
    }

    /** The most iterations from one start. In the default fit, each is followed by a refit. */
    public Trimem iterations(int count) {
        Require.positive("`iterations`", count);
        return with(c -> c.iterations = OptionalInt.of(count));
    }

    /**
     * When to stop: at this relative move of the parameters or, where there is a refit, at this gain in the criterion
     * for each row. With 0, every iteration runs.
     */
    public Trimem tolerance(double tolerance) {
        Require.that(tolerance >= 0 && Double.isFinite(tolerance), "`tolerance`", tolerance, "a number from 0");
        return with(c -> c.tolerance = OptionalDouble.of(tolerance));
    }

    /** The seed of every random choice. The default is 1. */
    public Trimem seed(long seed) {
        return with(c -> c.seed = seed);
    }

    /** How many threads to use, which never changes the result. The default is one for each core. */
    public Trimem threads(int count) {
        Require.positive("`threads`", count);
        return with(c -> c.threads = count);
    }

    /** Repeats the whole fit this often on resampled rows, for selection frequencies and intervals. */
    public Trimem bootstrap(int runs) {
        Require.that(runs >= 0, "`bootstrap`", runs, "a number of runs");
        return with(c -> c.bootstrap = runs);
    }

    /** Repeats the whole fit of a regression on this many folds, to tell how it predicts the rows left out. The default, 0, does not. */
    public Trimem folds(int count) {
        Require.that(count == 0 || count >= 2, "`folds`", count, "a number from 2, such as 5");
        return with(c -> c.folds = count);
    }

    /** The share of the discoveries that may be false. The default is 0.1. */
    public Trimem fdr(double share) {
        Require.that(share > 0 && share < 1, "`fdr`", share, "a share between 0 and 1, such as 0.05");
        return with(c -> c.fdr = share);
    }

    /** Tells the listener of each iteration, on the thread that called {@link #fit}. */
    public Trimem onIteration(Consumer<Iteration> listener) {
        return with(c -> c.onIteration = Optional.of(listener));
    }

    /** Tells the listener how far the fit has come, on the thread that called {@link #fit}. */
    public Trimem onProgress(Consumer<Progress> listener) {
        return with(c -> c.onProgress = listener);
    }

    /**
     * Finds and wires the plugins as a fit would, so that a mistake shows before a large table is read.
     *
     * @throws InputException if a name is unknown, or the options do not go together
     */
    public void check() {
        Plan.of(this).check();
    }

    /**
     * Fits a table.
     *
     * @throws InputException if the table or the options cannot be used, or the fit diverges
     * @throws CancellationException if this thread is interrupted; its flag stays set
     */
    public FittedModel fit(Dataset data) {
        Plan plan = Plan.of(this);
        ColumnStore store = ColumnStore.inMemory(settings.threads());
        return new FittedModel(plan.judge(plan.fit(data, store)), store);
    }

    private Trimem with(Parts others) {
        return new Trimem(others, settings);
    }

    private Trimem with(Consumer<SettingsDraft> change) {
        return new Trimem(parts, settings.with(change));
    }
}
