package org.trimem.core;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.trimem.api.Dataset;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.family.Gaussian;
import org.trimem.core.family.Multinomial;
import org.trimem.core.plugin.Role;
import org.trimem.core.study.Hindsight;
import org.trimem.core.wiring.ModelModule;

/**
 * One way to fit the tables of a {@link Study}, and how much of the truth it is told. Every method is told the number of
 * components and the family, and fits the model that made the table unless it is given another. Immutable.
 *
 * <pre>{@code
 * Method baseline = Method.plain(0.1).nearStart().with(fit -> fit.aggregator("mean").iterations(300));
 * }</pre>
 */
public final class Method {
    private final Function<Simulated, GradientModel> model;
    private final BiFunction<Trimem, Simulated, Trimem> settings;
    private final Function<Simulated, Dataset> view;

    private Method(
            Function<Simulated, GradientModel> model,
            BiFunction<Trimem, Simulated, Trimem> settings,
            Function<Simulated, Dataset> view) {
        this.model = model;
        this.settings = settings;
        this.view = view;
    }

    /** The default fit, which finds its own start, sparsity and noise level. */
    public static Method defaultFit() {
        return new Method(Simulated::model, (fit, table) -> fit, Simulated::data);
    }

    /** Algorithm 1 with that step. As in the paper, it is told the true sparsity and noise level. */
    public static Method plain(double step) {
        Require.positive("`step`", step);
        return defaultFit().then((fit, table) -> {
            Trimem told = fit.plain().step(step).sparsity(table.recipe().sparsity);
            return table.family() instanceof Gaussian ? told.sigma(table.recipe().sigma) : told;
        });
    }

    /** The yardstick: maximum likelihood on the good rows and the true columns alone. It starts at the truth, but for a multinomial, which has one maximum. */
    public static Method oracle() {
        return new Method(
                Simulated::model,
                (fit, table) -> {
                    Trimem told = fit.trim(0).sparsity(table.recipe().sparsity);
                    return table.family() instanceof Multinomial ? told : told.start(table.asResult());
                },
                table -> Hindsight.clean(table.data(), table.asResult()));
    }

    /** Fits the model of that name, among the simulation's plugins. It need not be able to simulate. */
    public Method model(String name) {
        return new Method(table -> table.recipe().plugins.get().catalog().find(Role.MODEL, name), settings, view);
    }

    /** Fits this model. It need not be able to simulate. */
    public Method model(GradientModel other) {
        return new Method(table -> other, settings, view);
    }

    /**
     * Starts near the truth, as the code of the paper's authors does: each true entry is moved by normal noise with a
     * standard deviation of ‖β‖/(4√d). All methods get the same start on the same table.
     */
    public Method nearStart() {
        return then((fit, table) -> fit.start(Hindsight.near(
                ModelModule.of(table.model(), table.family()).abilities().model(), table.asResult())));
    }

    /** Changes the fit in any other way. It overrides what was set before, and is called from several threads. */
    public Method with(UnaryOperator<Trimem> change) {
        return then((fit, table) -> change.apply(fit));
    }

    /** The fit of that table, with {@code first} applied before this method's own settings. */
    Trimem plan(Simulated table, UnaryOperator<Trimem> first) {
        GradientModel fitted = model.apply(table);
        Trimem bare = Trimem.model(fitted).plugins(table.recipe().plugins.get());
        Trimem fit = FamilyChoice.isOpenTo(fitted) && FamilyChoice.isOpenTo(table.model())
                ? bare.family(table.family())
                : bare;
        // Classes are seen, so they are no components of a mixture.
        int latent = table.family() instanceof Multinomial ? 1 : table.components();
        Trimem sized = fitted.traits().contains(Trait.MIXTURE) ? fit.components(latent) : fit;
        return settings.apply(first.apply(sized), table);
    }

    /** What this method sees of that table. */
    Dataset view(Simulated table) {
        return view.apply(table);
    }

    private Method then(BiFunction<Trimem, Simulated, Trimem> change) {
        return new Method(model, (fit, table) -> change.apply(settings.apply(fit, table), table), view);
    }
}
