package org.trimem.core;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.trimem.api.InputException;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.core.plugin.Role;

/**
 * The description of a table with a known truth. It is immutable: each method returns a changed copy, and refuses a
 * value out of range with an {@link InputException}. The columns are {@code x1}, {@code x2} and so on, and the response
 * is {@code y}.
 *
 * <pre>{@code
 * Simulated table = Simulation.of("mor").columns(500).corrupt(Corruption.NOISE, 0.2).run();
 * double error = table.error(Trimem.model("mor").fit(table.data()).components());
 * }</pre>
 */
public final class Simulation {
    private final Recipe recipe;

    private Simulation(Recipe recipe) {
        this.recipe = recipe;
    }

    /** A simulation of the model with that name. */
    public static Simulation of(String model) {
        return new Simulation(new Recipe(catalog -> catalog.find(Role.MODEL, model)));
    }

    /** A simulation of this model. */
    public static Simulation of(SimulatingModel model) {
        return new Simulation(new Recipe(catalog -> model));
    }

    /** Looks the model's name up among these plugins. The default is {@link Plugins#installed()}. */
    public Simulation plugins(Plugins plugins) {
        return with(r -> r.plugins = () -> plugins);
    }

    /**
     * The family of a regression's response, by name. The default is {@code gaussian}; with {@link #censoring} it is {@code
     * weibull}, and with {@link #trials} {@code binomial}. A shape value named {@code sigma} is σ, and any other is 1/σ². A
     * {@code multinomial} response holds the words {@code class1}, {@code class2} and so on.
     */
    public Simulation family(String name) {
        return with(r -> r.family = Optional.of(catalog -> catalog.find(Role.FAMILY, name)));
    }

    /** The family of a regression's response. */
    public Simulation family(Family family) {
        return with(r -> r.family = Optional.of(catalog -> family));
    }

    /** The number of rows. The default is 2000. */
    public Simulation rows(int count) {
        Require.positive("`rows`", count);
        return with(r -> r.rows = count);
    }

    /** The number of columns, without the response. The default is 100. */
    public Simulation columns(int count) {
        Require.positive("`columns`", count);
        return with(r -> r.columns = count);
    }

    /** The number of columns that matter; where components have their own, to each of them. The default is 10. */
    public Simulation sparsity(int columns) {
        Require.positive("`sparsity`", columns);
        return with(r -> r.sparsity = columns);
    }

    /** The number of a mixture's components, which are equally likely, or of a multinomial's classes. The defaults are 2 and 3. */
    public Simulation components(int count) {
        Require.positive("`components`", count);
        return with(r -> r.components = OptionalInt.of(count));
    }

    /** The size of each true entry. The default is 1. */
    public Simulation signal(double size) {
        Require.that(size >= 0 && Double.isFinite(size), "`signal`", size, "a number from 0");
        return with(r -> r.signal = size);
    }

    /** The noise level. The default is 0.5. */
    public Simulation sigma(double sigma) {
        Require.positive("`sigma`", sigma);
        return with(r -> r.sigma = sigma);
    }

    /**
     * Makes the table less like a textbook's. Each column gets units of its own, and the components' shares fall as K + 1,
     * K and so on. In a regression, each column has a correlation of 0.5 with the one before, and Gaussian lines have the
     * intercepts 1, 3 and so on. Errors are still measured in the units that the columns had before.
     */
    public Simulation realistic() {
        return with(r -> r.realistic = true);
    }

    /** The chance that a cell is missing. The default is 0. */
    public Simulation holes(double share) {
        Require.that(share >= 0 && share < 1, "`holes`", share, "a share from 0 to under 1");
        return with(r -> r.holes = share);
    }

    /** The chance that the response, a time, is censored. Above 0, which is the default, the table has the column {@code event}. */
    public Simulation censoring(double share) {
        Require.that(share >= 0 && share < 1, "`censoring`", share, "a share from 0 to under 1");
        return with(r -> r.censoring = share);
    }

    /** Makes the response count successes out of so many, which the column {@code trials} holds. */
    public Simulation trials(int count) {
        Require.positive("`trials`", count);
        return with(r -> r.trials = count);
    }

    /**
     * The number of neighbouring rows that share their component and their cells of the gating. Above 1, which is the default, the
     * table has the column {@code subject}.
     */
    public Simulation rowsPerSubject(int count) {
        Require.positive("`rows-per-subject`", count);
        return with(r -> r.rowsPerSubject = count);
    }

    /**
     * The number of further columns, {@code z1}, {@code z2} and so on, that a mixture's weights follow. They are standard normal, and
     * are never missing or spoiled. In each, the components' slopes are evenly spaced from −1 to 1. The default is 0.
     */
    public Simulation gating(int columns) {
        Require.that(columns >= 0, "`gating`", columns, "a number of columns from 0");
        return with(r -> r.gating = columns);
    }

    /** Makes that share of the rows bad, in that way. By default none is. */
    public Simulation corrupt(Corruption corruption, double share) {
        Require.that(share >= 0 && share < 1, "`epsilon`", share, "a share from 0 to under 1");
        return with(r -> {
            r.corruption = corruption;
            r.epsilon = share;
        });
    }

    /** The seed. The default is 1. With one seed, tables that differ only in their corruption share their good rows. */
    public Simulation seed(long seed) {
        return with(r -> r.seed = seed);
    }

    /**
     * Makes the table.
     *
     * @throws InputException if the model cannot simulate, or the settings do not suit it or each other
     */
    public Simulated run() {
        return new Simulator(recipe).run();
    }

    private Simulation with(Consumer<Recipe> change) {
        Recipe changed = new Recipe(recipe);
        change.accept(changed);
        return new Simulation(changed);
    }
}
