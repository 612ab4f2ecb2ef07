package org.trimem.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Parameters;
import org.trimem.api.Variable;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.Gaussian;
import org.trimem.core.family.Multinomial;
import org.trimem.core.family.Successes;
import org.trimem.core.family.Weibull;
import org.trimem.core.plugin.Catalog;

/** The response of a simulated table: its family, its range, and how it is recorded. */
final class Outcomes {
    static final String RESPONSE = "y";

    /** The fewest that a fit takes for multinomial without being told. */
    private static final int USUAL_CLASSES = 3;

    private final Recipe recipe;
    private final Family family;
    private final List<String> classes;

    Outcomes(Recipe recipe, Catalog catalog) {
        this.recipe = recipe;
        family = recipe.family.map(named -> named.apply(catalog)).orElseGet(() -> usualFamily(recipe));
        int count = family instanceof Multinomial ? recipe.components.orElse(USUAL_CLASSES) : 0;
        Require.that(count != 1, "`components`", count, "at least 2, since it counts the classes of a multinomial");
        // A fit puts classes in the order of the alphabet, which leading zeros make that of their numbers.
        String pattern = "class%0" + Integer.toString(count).length() + "d";
        classes = IntStream.rangeClosed(1, count)
                .mapToObj(number -> String.format(Locale.ROOT, pattern, number))
                .toList();
    }

    /** That which a fit would choose for such a table. */
    private static Family usualFamily(Recipe recipe) {
        if (recipe.trials > 0) {
            return new Binomial();
        }
        return recipe.censoring > 0 ? new Weibull() : new Gaussian();
    }

    /** The family that a fit is told. */
    Family family() {
        return family;
    }

    /** The family that a row is drawn from. */
    Family drawn() {
        return recipe.trials > 0 ? new Successes(recipe.trials) : family;
    }

    /** The number of a multinomial's classes; otherwise 0. */
    int classes() {
        return classes.size();
    }

    /** The true shape value of that name. Any but σ grows as the noise falls. */
    double shape(String name) {
        return name.equals(Parameters.SIGMA) ? recipe.sigma : 1 / (recipe.sigma * recipe.sigma);
    }

    /**
     * Censors times in place, and returns 1 for each whose event is still seen. A row's limit is the times' quantile at Uᵖ, for a
     * uniform U of its own. So it is independent of the row, and comes first with the chance p / (1 + p) in any family.
     */
    double[] censor(double[] times, RandomGenerator random) {
        double[] rising = Arrays.stream(times).sorted().toArray();
        double power = recipe.censoring / (1 - recipe.censoring);
        double[] events = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            double limit = rising[(int) Math.round(Math.pow(random.nextDouble(), power) * (times.length - 1))];
            events[i] = times[i] <= limit ? 1 : 0;
            times[i] = Math.min(times[i], limit);
        }
        return events;
    }

    /** A spoiled response as its family could give it: as it is, positive, whole, or else another class or the failures' count. */
    double inRange(double spoiled, double clean, RandomGenerator random) {
        Family drawn = drawn();
        if (drawn instanceof Gaussian) {
            return spoiled;
        }
        if (classes() > 0) {
            return drawn.accepts(spoiled) && spoiled < classes()
                    ? spoiled
                    : (clean + random.nextInt(1, classes())) % classes();
        }
        double opposite = Math.max(1, recipe.trials) - clean;
        return DoubleStream.of(spoiled, Math.abs(spoiled), Math.rint(Math.abs(spoiled)), opposite)
                .filter(drawn::accepts)
                .findFirst()
                .orElse(clean);
    }

    /** The response as the truth knows it. */
    Variable variable() {
        return new Variable(RESPONSE, null, 0, 1, null, null, classes);
    }

    /** Those responses as the table has them, with classes as words. */
    Column column(double[] responses) {
        return classes.isEmpty()
                ? new Column.Numbers(RESPONSE, responses)
                : new Column.Text(
                        RESPONSE,
                        Arrays.stream(responses)
                                .mapToObj(code -> classes.get((int) code))
                                .toList());
    }
}
