package org.trimem.cli.report;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;

/** The form that a fit took. The notes tell only of what is unusual; this tells of the usual too. */
final class Choices {
    /** The options that give columns a role in the fit. */
    private static final List<String> ROLES =
            List.of("trials", "event", "weights", "subject", "adjust", "keep", "common", "gating");

    private Choices() {}

    static DomContent table(FitResult fit, List<RowResult> rows, int components) {
        List<List<String>> facts = new ArrayList<>();
        ModelState state = fit.state();
        if (components > 1 || fit.response().isEmpty()) {
            facts.add(List.of("components", components(fit, components)));
        }
        if (fit.response().isEmpty()) {
            facts.add(List.of("transform", transform(state)));
        }
        Stream.ofNullable(state.family()).forEach(family -> facts.add(List.of("family", family)));
        Stream.ofNullable(state.offset()).forEach(offset -> facts.add(List.of("offset", offset)));
        Map<String, String> options = fit.provenance().options();
        ROLES.stream().filter(options::containsKey).forEach(role -> facts.add(List.of(role, options.get(role))));
        if (fit.model().equals("gmm")) {
            facts.addAll(shape(state.parameters()));
        }
        facts.add(List.of("wild cells", state.cellRule() == null ? "not looked for" : wildCells(rows)));
        return Blocks.facts(facts);
    }

    private static String components(FitResult fit, int count) {
        String asked = fit.provenance().options().getOrDefault("components", "auto");
        if (asked.equals(Integer.toString(count))) {
            return count + ", as given";
        }
        Optional<Diagnostics.Candidate> own = best(fit, count, true);
        Optional<Diagnostics.Candidate> rival = best(fit, count, false);
        if (own.isEmpty() || rival.isEmpty()) {
            return Integer.toString(count);
        }
        return count + ", chosen by the fit. The best other number is "
                + rival.get().components() + ", with a criterion of "
                + Digits.tenths(rival.get().criterion()) + " against "
                + Digits.tenths(own.get().criterion()) + "; lower is better";
    }

    /** The best candidate with that number of components, or with any other. */
    private static Optional<Diagnostics.Candidate> best(FitResult fit, int count, boolean same) {
        return fit.diagnostics().candidates().stream()
                .filter(candidate -> (candidate.components() == count) == same)
                .min(Comparator.comparingDouble(Diagnostics.Candidate::criterion));
    }

    private static String transform(ModelState state) {
        List<Variable.Logarithm> logarithms = state.units().columns().stream()
                .map(Variable::logarithm)
                .filter(Objects::nonNull)
                .toList();
        if (logarithms.isEmpty()) {
            return "none";
        }
        return logarithms.stream().anyMatch(logarithm -> logarithm.depth() > 0)
                ? "counts: each row at the mean depth, and then logarithms"
                : "logarithms";
    }

    /** From the dense values of {@code gmm}, whose names and layout are part of the model file's format. */
    private static List<List<String>> shape(Parameters at) {
        int columns = at.dense("columns").length;
        int variances = at.dense("noise").length;
        if (columns == 0 || variances == 0) {
            return List.of();
        }
        int factors = at.dense("loadings").length / variances;
        double degrees = at.dense("degrees", 0, Double.POSITIVE_INFINITY);
        return List.of(
                List.of(
                        "covariance",
                        (variances > columns ? "each cluster's own" : "shared by the clusters")
                                + (factors == 0
                                        ? ", and diagonal"
                                        : ", of " + Digits.count(factors, "factor") + " plus a diagonal")),
                List.of(
                        "tails",
                        Double.isFinite(degrees)
                                ? "Student, with " + Math.round(degrees) + " degrees of freedom"
                                : "normal"));
    }

    private static String wildCells(List<RowResult> rows) {
        IntSummaryStatistics wild = rows.stream()
                .mapToInt(RowResult::wildCells)
                .filter(count -> count > 0)
                .summaryStatistics();
        return wild.getCount() == 0
                ? "none"
                : Digits.count(wild.getSum()) + " in " + Digits.count(wild.getCount(), "row")
                        + ", taken as missing cells in the fit and in the pictures";
    }
}
