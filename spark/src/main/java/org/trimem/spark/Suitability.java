package org.trimem.spark;

import java.util.Set;
import org.trimem.api.InputException;
import org.trimem.api.spi.FactoredModel;
import org.trimem.api.spi.MultivariateAggregator;
import org.trimem.api.spi.Plugin;
import org.trimem.api.spi.Trait;
import org.trimem.core.plan.Plan;

/** Refuses, before any job, a fit that would need the whole table on the driver or could not succeed. */
final class Suitability {
    private Suitability() {}

    static void check(Plan plan, Roles roles) {
        String model = "Model \"" + plan.model().name() + "\"";
        if (plan.aggregator() instanceof MultivariateAggregator) {
            throw new InputException(
                    "Aggregator \"" + plan.aggregator().name() + "\" needs whole rows, and Spark keeps "
                            + "the table by column. Choose one that works by column, such as trimmed-mean.");
        }
        if (!(plan.model() instanceof FactoredModel)) {
            throw new InputException(model + " has no fast path, so it needs the whole table in one place. "
                    + "Fit it on one machine, or have it implement FactoredModel.");
        }
        plan.checkResponse(roles.field(Roles.Role.RESPONSE));
        requireShipped(plan.model());
        requireShipped(plan.aggregator());
    }

    static boolean needsResponse(Plan plan) {
        Set<Trait> traits = plan.model().traits();
        return traits.contains(Trait.RESPONSE) || traits.contains(Trait.SCALED_RESPONSE);
    }

    /** The executors see what the driver's context class loader sees, and so nothing from {@code TRIMEM_PLUGINS}. */
    private static void requireShipped(Plugin plugin) {
        try {
            Class.forName(
                    plugin.getClass().getName(), false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new InputException(
                    "Plugin \"" + plugin.name() + "\" is only on the driver. Pass its jar to Spark with --jars.", e);
        }
    }
}
