package org.trimem.cli.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.Uncertainty;
import org.trimem.cli.compare.Comparison;
import org.trimem.cli.compare.Markers;
import org.trimem.cli.words.ClusterWords;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.DiscoveryWords;
import org.trimem.cli.words.EstimateWords;
import org.trimem.cli.words.Heading;
import org.trimem.cli.words.SkillWords;
import org.trimem.cli.words.TermWords;
import org.trimem.io.PlainText;

/** A fit at a glance: what it found, how far to trust it and what to look at, and then its estimates. */
public final class Summary {
    /** Discoveries that are named: about two lines of them. */
    private static final int DISCOVERIES = 12;
    /** Further columns and flagged rows that are listed. */
    private static final int LISTED = 20;
    /** The strongest curves and products that are named. Among many, the rest are shrunk to little. */
    private static final int TERMS = 4;

    private final FitResult fit;
    private final EstimateGrids grids;
    private final StringBuilder text = new StringBuilder();

    private Summary(FitResult fit) {
        this.fit = fit;
        grids = new EstimateGrids(fit);
    }

    /** The summary, with a line end after each line. */
    public static String of(FitResult fit) {
        return new Summary(fit).write();
    }

    /** A known label's table against the components, after a blank line. */
    public static String of(Comparison comparison) {
        Grid grid = new Grid();
        grid.add(comparison.header());
        comparison.lines().forEach(grid::add);
        return '\n' + PlainText.of(comparison.caption()) + '\n' + grid;
    }

    /** Some further lines. */
    public static String of(List<String> lines) {
        return lines.stream().map(line -> PlainText.of(line) + '\n').collect(Collectors.joining());
    }

    private String write() {
        int columns = fit.state().units().columns().size();
        line(Heading.of(fit) + ": "
                + (columns == 0
                        ? "no columns"
                        : fit.selected().size() + " of " + Digits.tally(columns, "column") + " selected")
                + ", " + Digits.tally(fit.diagnostics().rowsUsed(), "row"));
        paragraph(this::found);
        paragraph(this::trust);
        paragraph(this::suspects);
        paragraph(this::estimates);
        paragraph(this::gating);
        paragraph(() -> Optional.ofNullable(fit.uncertainty().bootstrap()).ifPresent(this::bootstrap));
        paragraph(this::course);
        return text.toString();
    }

    /** Puts a blank line before whatever that writes, if it writes anything. */
    private void paragraph(Runnable lines) {
        int start = text.length();
        lines.run();
        if (text.length() > start) {
            text.insert(start, '\n');
        }
    }

    private void found() {
        DiscoveryWords.of(fit, DISCOVERIES).ifPresent(this::line);
        if (Markers.exist(fit)) {
            Markers.lines(fit).forEach(this::line);
        }
    }

    private void trust() {
        SkillWords.of(fit).forEach(this::line);
        ClusterWords.of(fit).forEach(this::line);
        fit.diagnostics().warnings().forEach(warning -> line("Warning: " + warning));
    }

    private void suspects() {
        Diagnostics diagnostics = fit.diagnostics();
        if (fit.state().outlierRule() != null) {
            line(
                    fit.outliers().isEmpty()
                            ? "No row was set aside."
                            : Digits.tally(fit.outliers().size(), "row") + " set aside ("
                                    + String.format(
                                            Locale.ROOT,
                                            "%.1f%%",
                                            100.0 * fit.outliers().size() / diagnostics.rowsUsed())
                                    + "): "
                                    + list(fit.outliers()));
        }
        if (!diagnostics.suspectGroups().isEmpty()) {
            line("Suspect groups: " + list(diagnostics.suspectGroups()));
        }
    }

    private void course() {
        Diagnostics diagnostics = fit.diagnostics();
        componentChoice();
        String likelihood = diagnostics.logLikelihood().isPresent()
                ? String.format(
                        Locale.ROOT,
                        "Log-likelihood %.2f; ",
                        diagnostics.logLikelihood().getAsDouble())
                : "No log-likelihood; ";
        if (diagnostics.iterations() > 0) {
            line(likelihood + (diagnostics.converged() ? "converged" : "stopped") + " after "
                    + Digits.tally(diagnostics.iterations(), "iteration") + ".");
        }
    }

    private void estimates() {
        if (Markers.suit(fit)) {
            line("The model file has each component's means, and --report draws them.");
            return;
        }
        text.append(grids.estimates());
        int selected = fit.selected().size();
        if (selected > EstimateGrids.COLUMNS) {
            line("Also selected: " + list(fit.selected().subList(EstimateGrids.COLUMNS, selected)));
        }
        if (fit.state().family() != null) {
            line("The coefficients are of " + EstimateWords.predictor(fit) + ".");
        }
        if (!fit.uncertainty().standardErrors().isEmpty()) {
            line("In brackets: standard errors given the selected columns.");
        }
        if (Markers.exist(fit) && !Markers.levels(fit).isEmpty()) {
            line("The figure of a level is its share of the component.");
        }
        TermWords terms = TermWords.of(fit);
        if (!terms.curves().isEmpty()) {
            line("Curved in: " + list(terms.curves(), TERMS));
        }
        if (!terms.products().isEmpty()) {
            line("Acting together: " + list(terms.products(), TERMS));
        }
    }

    private void gating() {
        if (!EstimateWords.gated(fit).isEmpty()) {
            line("Gating. " + EstimateWords.GATING + ":");
            text.append(grids.gating());
        }
    }

    private void bootstrap(Uncertainty.Bootstrap bootstrap) {
        line("95% intervals, and how often each column was selected, in "
                + Digits.tally(bootstrap.runs(), "bootstrap run") + ":");
        text.append(grids.intervals(bootstrap));
        List<String> rivals = bootstrap.frequencies().entrySet().stream()
                .filter(entry -> entry.getValue() >= 0.5 && !fit.selected().contains(entry.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        if (!rivals.isEmpty()) {
            line("Selected in most runs, but not in the fit: " + list(rivals));
        }
    }

    private void componentChoice() {
        Map<Integer, Double> best = new TreeMap<>();
        fit.diagnostics()
                .candidates()
                .forEach(candidate -> best.merge(candidate.components(), candidate.criterion(), Math::min));
        if (best.size() > 1) {
            line("Criterion by number of components (lower is better): "
                    + best.entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + Math.round(entry.getValue()))
                            .collect(Collectors.joining(", ")));
        }
    }

    private static String list(List<?> items) {
        return list(items, LISTED);
    }

    private static String list(List<?> items, int most) {
        return items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    private void line(String line) {
        text.append(PlainText.of(line)).append('\n');
    }
}
