package org.trimem.core.family;

import java.util.Arrays;
import java.util.Optional;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Variable;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.RegressionModel;
import org.trimem.api.spi.SurvivalFamily;
import org.trimem.api.spi.Trait;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Responses;
import org.trimem.core.table.RowFacts;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/** Which family a response gets when none is named, and whether it suits the one that is. */
public final class FamilyChoice {
    /** Whole numbers with a higher median are as good as continuous. */
    private static final double SMALL_COUNT = 30;

    private FamilyChoice() {}

    /** Whether the model's response may follow any family, and have an offset. */
    public static boolean isOpenTo(GradientModel model) {
        return model instanceof RegressionModel regression
                && !regression.isotropic()
                && !model.traits().contains(Trait.SYMMETRIC);
    }

    /** What a fit can take a response for, under the family that is named, or else if it is free to choose one. */
    public static Responses.Kind kind(Optional<Family> named, boolean free) {
        return named.map(family -> family instanceof Multinomial
                        ? Responses.Kind.CLASSES
                        : family instanceof Binomial ? Responses.Kind.TWO_CLASSES : Responses.Kind.NUMBERS)
                .orElse(free ? Responses.Kind.ANY : Responses.Kind.NUMBERS);
    }

    /** The name of the family that a table's response gets. There is a note, unless the user would expect no other. */
    public static String guess(Encoded table, Variable response, Notes notes) {
        String subject = "The response \"" + response.column() + "\" ";
        if (table.roles().trials() != null) {
            return new Binomial().name();
        }
        if (table.roles().event() != null) {
            notes.add(subject + "is a time, so its family is weibull; --family sets that.");
            return new Weibull().name();
        }
        if (!response.classes().isEmpty()) {
            notes.add(subject + "has " + response.classes().size() + " classes, so its family is multinomial.");
            return new Multinomial().name();
        }
        double[] y = Vectors.withoutNaN(table.response().toArray());
        if (y.length > 0 && Arrays.stream(y).allMatch(new Binomial()::accepts)) {
            notes.add(subject + "has two values, so its family is binomial; --family sets that.");
            return new Binomial().name();
        }
        if (Arrays.stream(y).distinct().limit(3).count() == 2) {
            notes.add(subject
                    + "has only two values, but is fitted as Gaussian. If they are codes, give --family binomial.");
        } else if (y.length > 0
                && Arrays.stream(y).allMatch(new Poisson()::accepts)
                && new OrderStatistics(y).median() <= SMALL_COUNT) {
            notes.add(subject
                    + "looks like counts, but is fitted as Gaussian. Consider --family poisson or negative-binomial.");
        }
        return new Gaussian().name();
    }

    /**
     * A family as a table with those roles has it.
     *
     * @throws InputException if it cannot have them
     */
    public static Family under(ModelState.Roles roles, Family family) {
        if (roles.trials() != null && !(family instanceof Binomial)) {
            throw new InputException("`trials` is for the binomial family, and `family` is " + family.name()
                    + ". Drop one or the other.");
        }
        if (roles.event() == null) {
            return family;
        }
        if (!(family instanceof SurvivalFamily times)) {
            throw new InputException("`event` needs a family with a survival function, and `family` " + family.name()
                    + " has none. Choose weibull, log-normal or gaussian.");
        }
        return new Lifetimes(times, false);
    }

    /**
     * Refuses a response outside the family's range. The Gaussian takes an infinite one too, as a bad row.
     *
     * @throws InputException that names the first such row
     */
    public static void check(Family family, Encoded table) {
        Column.Numbers response = table.response();
        Variable variable = table.units().response();
        RowFacts facts = table.facts();
        for (int i = 0; i < response.size() && variable != null && !(family instanceof Gaussian); i++) {
            double y = response.get(i);
            if (Double.isInfinite(y) || (!Double.isNaN(y) && facts.total(i) == 1 && !family.accepts(y))) {
                throw new InputException("Row " + (i + 1) + " has the response " + Notes.number(y) + " in column \""
                        + variable.column() + "\", which family \"" + family.name()
                        + "\" cannot give"
                        + (family instanceof SurvivalFamily || family instanceof Lifetimes
                                ? ": a time must be positive"
                                : "")
                        + ". Correct it, or choose another `family`.");
            }
        }
    }
}
