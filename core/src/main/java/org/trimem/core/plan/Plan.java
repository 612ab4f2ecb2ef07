package org.trimem.core.plan;

import java.util.Map;
import org.trimem.api.FitResult;
import org.trimem.api.Source;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.stage.Settings;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Notes;

/**
 * A fit whose plugins are found and configured, and which lacks only its table.
 *
 * @param model the model
 * @param aggregator the aggregator, as the engine's scans will hold it
 * @param pluginSettings the plugins' options, keyed {@code role.key}
 * @param settings everything else that was chosen
 * @param stages what carries it out
 */
public record Plan(
        GradientModel model,
        Aggregator aggregator,
        Map<String, String> pluginSettings,
        Settings settings,
        Stages stages) {
    /** All the stages of a fit. */
    @FunctionalInterface
    public interface Stages {
        /**
         * Fits a table, and leaves it open. The fit's time is counted from this call.
         *
         * @param notes what has been guessed so far
         * @param roles the names of the {@code id} and {@code groups} columns, under those keys, where there are any
         */
        FitResult fit(Encoded table, Notes notes, Source source, Map<String, String> roles);
    }
}
