package org.trimem.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.trimem.api.Parameters;

/**
 * The numbers of components that may be chosen.
 *
 * @param least the first
 * @param most the last
 * @param asked whether the user named them, so that each is to be tried
 */
public record ComponentRange(int least, int most, boolean asked) {
    /** A smaller share of the rows is taken for outliers, unless the number of components is fixed. */
    public static final double LEAST_SHARE = 0.03;

    /** One more component may not pay until a second joins it; two in a row that do not pay end the path. */
    private static final int PATIENCE = 2;

    /** That number alone. */
    public static ComponentRange of(int count) {
        return new ComponentRange(count, count, true);
    }

    /** Whether there is no choice. */
    public boolean isFixed() {
        return least == most;
    }

    /** The fits that are worth comparing, by rising number. The first is always among them. */
    public <C extends Candidate> List<C> path(IntFunction<C> fit) {
        List<C> path = new ArrayList<>();
        for (int count = least; count <= most; count++) {
            if (!asked
                    && count > least
                    && count
                            > Candidate.best(path.stream())
                                            .parameters()
                                            .vectors()
                                            .size()
                                    + PATIENCE) {
                break;
            }
            C found = fit.apply(count);
            if (count == least || (!found.degenerate() && !hasSliver(found))) {
                path.add(found);
            }
        }
        return path;
    }

    private static boolean hasSliver(Candidate candidate) {
        return Arrays.stream(candidate.parameters().dense(Parameters.WEIGHT)).anyMatch(share -> share < LEAST_SHARE);
    }

    /** The fewest of that many rows that make a rare cluster: a hundredth, and enough to show a centre and a spread. */
    public static int rarest(int rows) {
        return Math.max(5, rows / 100);
    }
}
