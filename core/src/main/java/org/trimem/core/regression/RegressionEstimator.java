package org.trimem.core.regression;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Diagnostics;
import org.trimem.api.Discovery;
import org.trimem.api.Parameters;
import org.trimem.api.Progress;
import org.trimem.api.spi.RegressionModel;
import org.trimem.core.em.Expectation;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.estimator.Solution;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.score.Skill;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.Candidate;
import org.trimem.core.select.Folds;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Notes;

/** The default fit of any {@link RegressionModel}, with any family. */
public final class RegressionEstimator implements Estimator {
    private final Form form;
    private final Nominator engine;
    private final Repertoire repertoire;

    /** The estimator of that form, whose columns that engine nominates. */
    public RegressionEstimator(Form form, Nominator engine, Repertoire repertoire) {
        this.form = form;
        this.engine = engine;
        this.repertoire = repertoire;
    }

    @Override
    public Solution fit(FitTask task, Search search) {
        // A start that the user gives is to be followed.
        boolean tested = search.start().isEmpty();
        Selection all = select(tested ? withoutReversed(task, search) : task, search);
        search.progress().accept(new Progress("Finishing", 0));
        Selection chosen = tested && repertoire.has(Safeguard.LEVERAGE_TEST)
                ? withoutLeverage(all).orElse(all)
                : all;
        return solution(task, all, chosen, search)
                .validated(
                        1
                                - all.search().task().design().rows()
                                        / (double) task.design().rows(),
                        chosen.validated()
                                .map(choice -> choice.skill(chosen.search()))
                                .orElse(Skill.UNKNOWN));
    }

    /** In a mixture, reversed rows are a line of their own. Responses that cannot be ranked have no reverse. */
    private FitTask withoutReversed(FitTask task, Search search) {
        boolean single = search.components().most() == 1 && !form.symmetric() && !form.isotropic();
        return single
                        && task.design().facts().leavesResponsesAlike()
                        && task.design().rows() >= Folds.LEAST_ROWS
                        && repertoire.has(Safeguard.REVERSAL_TEST)
                ? ReversalTest.unreversedRows(task, engine).map(task::keeping).orElse(task)
                : task;
    }

    private Selection select(FitTask task, Search search) {
        LineSearch lines = search(task);
        Supplier<Growth> starts = Suppliers.memoize(() -> new Growth(lines));
        List<LineFit> visited = new ArrayList<>();
        List<Alternation.Outcome<LineFit>> path = search.components().path(count -> {
            search.announce(count);
            Expectation<Lines> first = lines.begin(search.start()
                    .map(given -> Mixture.of(given.apply(count), form))
                    .orElseGet(() -> starts.get().of(count)));
            return lines.from(first.components(), first.weights(), search.alternation(), visited::add);
        });
        visited.removeIf(fit -> path.stream()
                .noneMatch(kept -> kept.best().lines().size() == fit.lines().size()));
        List<Diagnostics.Candidate> sizes = Solution.bySize(visited, form.symmetric() ? 2 : 1);
        Selection best = new Selection(lines, Candidate.best(path.stream()), sizes);
        boolean contested =
                best.sparse().lines().size() > path.get(0).best().lines().size()
                        && search.components().least() == 1
                        && repertoire.has(Safeguard.BEST_SINGLE_LINE);
        return contested ? new Selection(lines, path.get(0), sizes).against(best) : best;
    }

    private LineSearch search(FitTask task) {
        return new LineSearch(task, form, engine, repertoire);
    }

    /** As many lines on the central rows, if the others have biased the fit of all. */
    private Optional<Selection> withoutLeverage(Selection all) {
        FitTask task = all.search().task();
        Search asMany = Search.silent(all.sparse().parameters().vectors().size());
        return LeverageTest.centralRows(all.search(), all.sparse().mixture().support())
                .flatMap(rows -> Optional.of(select(task.keeping(rows), asMany))
                        .filter(central -> LeverageTest.isBiased(all, central, rows)));
    }

    /** The note on the rows that one task has and another lacks, if there are any. */
    private static Stream<String> leftOut(FitTask before, FitTask after, String reason) {
        return IntStream.of(before.design().distinctRows() - after.design().distinctRows())
                .filter(count -> count > 0)
                .mapToObj(count -> "Fitted without " + Notes.count(count, "row") + " " + reason + ".");
    }

    private static Solution solution(FitTask task, Selection all, Selection chosen, Search search) {
        Stream<String> notes = Stream.concat(
                leftOut(
                        task,
                        all.search().task(),
                        "with a response that runs against the line, as a wrong label or a reversed scale does"),
                leftOut(
                        all.search().task(),
                        chosen.search().task(),
                        "far out in the columns, which had bent the fit of the others"));
        FinalRun last = chosen.finished();
        return new Solution(
                last.parameters(),
                last.objective(),
                chosen.outcome().rounds(),
                chosen.outcome().settled() && last.converged(),
                chosen.sparse().degenerate(),
                chosen.validated()
                        .filter(choice -> search.components().most() == 1
                                && task.sparsity().isEmpty())
                        .map(HeldOutChoice::candidates)
                        .orElse(all.sizes()),
                Stream.concat(notes, last.saved().notes().stream()).toList(),
                List.of());
    }

    @Override
    public List<Parameters> starts(FitTask task) {
        return List.of(new Growth(search(task)).of(task.components()).toParameters(form));
    }

    @Override
    public Optional<BiFunction<FitTask, Solution, Parameters>> blockFit() {
        return form.symmetric()
                ? Optional.empty()
                : Optional.of((block, first) -> FinalRun.again(
                                search(block),
                                first.parameters(),
                                first.checks().reversed())
                        .toParameters(form));
    }

    @Override
    public StandardErrors standardErrors(FitTask good, Parameters at) {
        return form.symmetric() ? StandardErrors.NONE : new Errors(good, at, form, repertoire).compute();
    }

    @Override
    public List<Discovery> findings(FitTask good, Solution solution) {
        return LineFindings.of(good, engine, solution.parameters(), form);
    }

    @Override
    public List<String> warnings(FitTask good, Parameters at) {
        return Misfit.of(good, at, form);
    }
}
