package org.trimem.cli.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.Iteration;
import org.trimem.api.Parameters;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;

/** Listens to one fit's iterations, and shows how the run that won came to rest. It keeps two numbers for each. */
public final class Convergence implements Consumer<Iteration> {
    /** Two moves make a line, but say nothing of a rate. */
    private static final int LEAST_DRAWN = 3;

    /** For each start, its iterations. */
    private final List<List<Step>> runs = new ArrayList<>();

    private @Nullable Parameters previous;

    /** One iteration: the hash of where it ended, and its distance from the one before, or NaN if it is the first. */
    private record Step(int hash, double move) {}

    /** A listener that has heard nothing yet. */
    public Convergence() {}

    @Override
    public void accept(Iteration iteration) {
        Parameters before = iteration.number() == 1 ? null : previous;
        if (before == null) {
            runs.add(new ArrayList<>());
        }
        Parameters now = iteration.parameters();
        runs.get(runs.size() - 1).add(new Step(now.hashCode(), before == null ? Double.NaN : distance(before, now)));
        previous = now;
    }

    DomContent section(FitResult fit) {
        Diagnostics diagnostics = fit.diagnostics();
        String ending = (diagnostics.converged() ? "The fit converged after " : "The fit stopped, still moving, after ")
                + Digits.count(diagnostics.iterations(), "iteration")
                + (runs.size() > 1 ? ", in the best of " + runs.size() + " runs from different starts or sizes." : ".")
                + (diagnostics.logLikelihood().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                " The log-likelihood of the rows kept is %.2f.",
                                diagnostics.logLikelihood().getAsDouble())
                        : "");
        double[] moves = moves(fit.state().parameters());
        return Blocks.section("Convergence", Blocks.paragraph(ending), show(moves));
    }

    /** The moves, from the second iteration on, of the first run that reached these parameters. */
    double[] moves(Parameters reached) {
        int hash = reached.hashCode();
        return runs.stream()
                .filter(run -> run.stream().anyMatch(step -> step.hash() == hash))
                .limit(1)
                .flatMap(run -> run.stream().skip(1))
                .mapToDouble(Step::move)
                .toArray();
    }

    private static DomContent show(double[] moves) {
        if (moves.length == 0) {
            return each();
        }
        if (Arrays.stream(moves).filter(move -> move > 0).count() < LEAST_DRAWN) {
            return Blocks.paragraph("In the last iteration the estimate moved by "
                    + Digits.of(moves[moves.length - 1], 2) + ", in the model's standard units.");
        }
        double[] iterations =
                IntStream.range(2, moves.length + 2).asDoubleStream().toArray();
        Plot plot = new Plot(
                "",
                Axis.of("iteration", Axis.Scale.WHOLE),
                Axis.of("move", Axis.Scale.LOG),
                List.of(new Series("", Look.of(0), Series.Shape.LINE, iterations, moves)));
        return Blocks.figure(
                Picture.of(List.of(plot), 720, 260),
                "The move in each iteration",
                "How far the estimate moved in each iteration, in the model's standard units. A straight descent is linear convergence.");
    }

    private static double distance(Parameters a, Parameters b) {
        int[] columns = IntStream.concat(Arrays.stream(a.support()), Arrays.stream(b.support()))
                .distinct()
                .toArray();
        return Math.sqrt(IntStream.range(
                        0, Math.min(a.vectors().size(), b.vectors().size()))
                .boxed()
                .flatMapToDouble(k -> Arrays.stream(columns)
                        .mapToDouble(j -> a.vector(k).get(j) - b.vector(k).get(j)))
                .map(gap -> gap * gap)
                .sum());
    }
}
