package org.trimem.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.trimem.api.Diagnostics;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.outlier.CoherentGroups;
import org.trimem.core.table.Notes;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** The last stage: carries each start through the search, for each number of components, and keeps the best. */
public final class Selection {
    /** One more component may not pay until a second joins it; two in a row that do not pay end the path. */
    private static final int PATIENCE = 2;

    /** A component needs a few different rows to have both a centre and a spread. */
    private static final int ROWS_PER_COMPONENT = 3;

    /** The most rows on which the number of components is chosen: the least component has 600 of them. */
    private static final int SAMPLE = 20_000;

    private final Abilities abilities;
    private final Estimator estimator;
    private final Starting starting;
    private final Search search;

    /** The selection among this search's solutions. */
    public Selection(Abilities abilities, Estimator estimator, Search search) {
        this.abilities = abilities;
        this.estimator = estimator;
        this.starting = new Starting(abilities.model(), estimator, search);
        this.search = search;
    }

    /**
     * The outcome.
     *
     * @param best the chosen solution
     * @param candidates the best criterion at each size that was visited
     * @param doubts what is weak in the evidence for its size
     */
    public record Choice(Solution best, List<Diagnostics.Candidate> candidates, List<String> doubts) {}

    /** Fits the table. */
    public Choice choose(Prepared table, Settings settings) {
        Settings.Range range = range(table, settings);
        Optional<Choice> sized = bySizing(table, range, settings);
        if (sized.isPresent()) {
            return sized.get();
        }
        if (range.least() == range.most() || table.tame().rows() <= SAMPLE) {
            return choose(table, range, settings);
        }
        Choice sampled = choose(table.sample(SAMPLE, new Random(settings.seed())), range, settings);
        int count = sampled.best().components();
        return new Choice(
                choose(table, new Settings.Range(count, count), settings).best(), sampled.candidates(), List.of());
    }

    /** The fit at the estimator's own choice of the number of components, if it makes one. */
    private Optional<Choice> bySizing(Prepared table, Settings.Range range, Settings settings) {
        boolean ownStart = settings.start() == Start.Rule.AUTO;
        if (settings.plain() || (!ownStart && range.least() == range.most())) {
            return Optional.empty();
        }
        boolean mixture = abilities.has(Trait.MIXTURE);
        settings.onProgress().accept(new Progress("Starting", 0));
        return estimator
                .sizing(table.task(range.least(), mixture, settings), range.least(), range.most())
                .map(sizing -> {
                    int count = sizing.start().vectors().size();
                    FitTask task = table.task(count, mixture, settings);
                    List<Solution> visited = new ArrayList<>();
                    settings.onProgress().accept(new Progress(activity(task), 0.5));
                    Solution best = ownStart
                            ? search.from(sizing.start(), table, task, settings, visited::add)
                            : bestOfStarts(table, task, settings, visited::add);
                    return new Choice(
                            best, sizing.weighed().isEmpty() ? candidates(visited) : sizing.weighed(), sizing.doubts());
                });
    }

    private String activity(FitTask task) {
        return abilities.has(Trait.MIXTURE) ? "Fitting " + Notes.count(task.components(), "component") : "Fitting";
    }

    private Choice choose(Prepared table, Settings.Range range, Settings settings) {
        List<Solution> visited = new ArrayList<>();
        Solution best = null;
        for (int k = range.least(); k <= range.most(); k++) {
            if (best != null && settings.components().isEmpty() && k > best.components() + PATIENCE) {
                break;
            }
            Solution found =
                    bestOfStarts(table, table.task(k, abilities.has(Trait.MIXTURE), settings), settings, solution -> {
                        if (settings.fixesComponents() || !hasSliver(solution)) {
                            visited.add(solution);
                        }
                    });
            if (best == null || (found.beats(best) && !hasSliver(found))) {
                best = found;
            }
        }
        return new Choice(Objects.requireNonNull(best), candidates(visited), List.of());
    }

    private Solution bestOfStarts(Prepared table, FitTask task, Settings settings, Consumer<Solution> visited) {
        String activity = activity(task);
        settings.onProgress().accept(new Progress(activity, 0));
        Solution best = bestOf(starting.starts(table, task, settings), table, task, settings, visited);
        if (settings.plain() || settings.start() != Start.Rule.AUTO || !estimator.hasStarts()) {
            return best;
        }
        settings.onProgress().accept(new Progress(activity, 0.5));
        return Leverage.without(table, task, estimator.exposed(task, best.parameters()))
                .flatMap(near -> Optional.of(bestOf(estimator.starts(near), table, task, settings, visited))
                        .filter(second -> second.beats(best) || Leverage.dragged(abilities, near, best, second)))
                .orElse(best);
    }

    private Solution bestOf(
            List<Parameters> starts, Prepared table, FitTask task, Settings settings, Consumer<Solution> visited) {
        Solution best = null;
        for (Parameters start : starts) {
            Solution found = search.from(start, table, task, settings, visited);
            if (settings.plain()) {
                return found;
            }
            best = found.beats(best) ? found : best;
        }
        if (best == null) {
            throw new TrimemException("Model \"" + abilities.model().name() + "\" offered no start.");
        }
        return best;
    }

    private Settings.Range range(Prepared table, Settings settings) {
        boolean mixture = abilities.has(Trait.MIXTURE);
        Settings.Range asked = mixture
                ? settings.components().orElse(new Settings.Range(1, estimator.mostComponents()))
                : new Settings.Range(1, 1);
        if (settings.start() instanceof Start.Saved saved) {
            int count = saved.components().size();
            if ((count < asked.least() || count > asked.most())
                    && (settings.components().isPresent() || !mixture)) {
                throw new InputException("The start has " + Notes.count(count, "component") + ", but this fit has "
                        + asked + ". Start from another model, or change `components`.");
            }
            return new Settings.Range(count, count);
        }
        if (asked.most() == 1 || (settings.start() instanceof Start.Given && asked.least() == 1)) {
            return new Settings.Range(1, 1);
        }
        long distinct = distinctRows(table.tame(), (long) ROWS_PER_COMPONENT * asked.most());
        int most = (int) Math.max(1, distinct / ROWS_PER_COMPONENT);
        if (asked.least() > most) {
            throw new InputException("The table has " + distinct + " different rows, too few for " + asked.least()
                    + " components of " + ROWS_PER_COMPONENT + " each. Lower `components`.");
        }
        return new Settings.Range(asked.least(), Math.min(asked.most(), most));
    }

    /** Counts the rows, up to enough, by a combination of their cells in which different rows all but never agree. */
    private static long distinctRows(Design design, long enough) {
        // Most tables show enough in a few rows, which spares a pass over all.
        long early = design.rows() > 4 * enough
                ? distinctRows(design.subset(Samples.evenly(design.rows(), (int) (4 * enough))), enough)
                : 0;
        if (early == enough) {
            return early;
        }
        double[] keys = design.sumColumns(
                design.rows(),
                (column, cells, sums) ->
                        Vectors.addScaled(sums, Math.log(column + Math.PI), Vectors.clipped(cells, Double.MAX_VALUE)));
        Vectors.addScaled(keys, 1, Vectors.clipped(design.response(), Double.MAX_VALUE));
        return Arrays.stream(keys).distinct().limit(enough).count();
    }

    private static boolean hasSliver(Solution solution) {
        return Arrays.stream(solution.parameters().dense(Parameters.WEIGHT))
                .anyMatch(weight -> weight < CoherentGroups.LEAST_SHARE);
    }

    private List<Diagnostics.Candidate> candidates(List<Solution> visited) {
        int perVector = abilities.has(Trait.SYMMETRIC) ? 2 : 1;
        Set<Diagnostics.Candidate> bySize = new TreeSet<>(Comparator.comparingInt(Diagnostics.Candidate::components)
                .thenComparingInt(Diagnostics.Candidate::sparsity));
        visited.stream()
                .filter(solution -> Double.isFinite(solution.criterion()) && !solution.collapsed())
                .sorted(Comparator.comparingDouble(Solution::criterion))
                .forEach(s -> bySize.add(new Diagnostics.Candidate(
                        perVector * s.components(), s.parameters().support().length, s.criterion())));
        return List.copyOf(bySize);
    }
}
