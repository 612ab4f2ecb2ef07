package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Picture;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.ResponseKind;

/** How the number of components and the number of columns were chosen. */
final class Sizes {
    private Sizes() {}

    static DomContent section(FitResult fit, int components) {
        List<Diagnostics.Candidate> tried = fit.diagnostics().candidates();
        // The candidates of a multinomial count its classes as their components.
        boolean classes = ResponseKind.of(fit) == ResponseKind.CLASSES;
        List<Plot> plots = Stream.of(
                        plot("components", tried, Diagnostics.Candidate::components, components),
                        plot(
                                "selected columns, with " + Digits.count(components, "component"),
                                tried.stream()
                                        .filter(candidate -> classes || candidate.components() == components)
                                        .toList(),
                                Diagnostics.Candidate::sparsity,
                                fit.selected().size()))
                .flatMap(Optional::stream)
                .toList();
        Map<String, String> options = fit.provenance().options();
        return Blocks.section(
                "Choice of size",
                Blocks.paragraph("The fit has " + Digits.count(components, "component") + " (--components "
                        + options.getOrDefault("components", "auto") + ") and "
                        + Digits.count(fit.selected().size(), "selected column") + " (--sparsity "
                        + options.getOrDefault("sparsity", "auto") + ")."),
                plots.isEmpty()
                        ? Blocks.paragraph("No solution of another size was kept to compare it with.")
                        : Blocks.figure(Picture.of(plots, 440, 280), "The criterion by size", caption(fit)));
    }

    private static String caption(FitResult fit) {
        String lead = "The best criterion found at each size that was tried; lower is better. ";
        // The views are weighed before any column is selected.
        if (fit.response().isEmpty()
                && fit.diagnostics().candidates().stream().allMatch(candidate -> candidate.sparsity() == 0)) {
            return lead + "It is −100 times the support for that many clusters: how well several views of the table"
                    + " agree on the groups, and how well those stand apart.";
        }
        return lead
                + (fit.response().isPresent() ? "For a single regression it is the deviance of held-out rows. " : "")
                + "A size with a lower one is passed over if it gains too little to trust, or leaves a component with"
                + " almost no rows.";
    }

    private static Optional<Plot> plot(
            String title,
            List<Diagnostics.Candidate> tried,
            Function<Diagnostics.Candidate, Integer> size,
            int chosen) {
        Map<Integer, Double> best = tried.stream()
                .collect(Collectors.toMap(size, Diagnostics.Candidate::criterion, Math::min, TreeMap::new));
        if (best.size() < 2) {
            return Optional.empty();
        }
        Series path = new Series(
                "tried",
                Look.of(0),
                Series.Shape.MARKED_LINE,
                best.keySet().stream().mapToDouble(count -> count).toArray(),
                best.values().stream().mapToDouble(criterion -> criterion).toArray());
        DoubleSummaryStatistics range = Arrays.stream(path.y()).summaryStatistics();
        Series mark = new Series("chosen", Look.GUIDE, Series.Shape.LINE, new double[] {chosen, chosen}, new double[] {
            range.getMin(), range.getMax()
        });
        return Optional.of(new Plot(
                "", Axis.of(title, Axis.Scale.WHOLE), Axis.of("criterion", Axis.Scale.LINEAR), List.of(path, mark)));
    }
}
