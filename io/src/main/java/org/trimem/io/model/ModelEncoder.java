package org.trimem.io.model;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.HeldOut;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.Provenance;
import org.trimem.api.SparseVector;
import org.trimem.api.Uncertainty;
import org.trimem.api.Variable;
import org.trimem.io.message.Phrases;
import org.trimem.io.model.JsonText.Line;

/** Lays a fit out as the model file's keys. {@link ModelDecoder} is its inverse. */
public final class ModelEncoder {
    /** The newest format. It is raised only by a change that an older reader would misread; a new key is not one. */
    static final int FORMAT = 5;

    /** The dense values that readers of format 2 would pass over, and so predict wrongly. */
    private static final Set<String> SINCE_THREE =
            Set.of("(terms)", "(ranges)", "(tails)", "(categories)", "strays.(categories)");

    /** Those that readers of format 3 would. */
    private static final Set<String> SINCE_FOUR = Set.of("(margin)", "(temperature)", "(dependence)");

    /** And those that readers of format 4 would. */
    private static final Set<String> SINCE_FIVE = Set.of("rounding", "strays.rounding");

    private ModelEncoder() {}

    /** Writes the model file, and leaves {@code out} open. */
    public static void write(FitResult fit, Writer out) throws IOException {
        Diagnostics diagnostics = fit.diagnostics();
        Uncertainty.Bootstrap bootstrap = fit.uncertainty().bootstrap();
        HeldOut heldOut = fit.uncertainty().heldOut();
        Members file = new Members()
                .with("format", format(fit.state()))
                .with("model", fit.model())
                .with("response", fit.response().orElse(null))
                .withAny("classes", classes(fit.state().units().response()))
                .with(
                        "discoveries",
                        each(
                                fit.uncertainty().discoveries(),
                                found -> new Members()
                                        .with("columns", new Line(found.columns()))
                                        .with("probability", found.probability())))
                .with("selected", new Line(fit.selected()))
                .with("components", components(fit.components()))
                .with(
                        "terms",
                        fit.components().stream()
                                .flatMap(component ->
                                        component.vectors().getOrDefault(Component.TERMS, Map.of()).keySet().stream())
                                .distinct()
                                .toList())
                .with("outliers", new Line(fit.outliers()))
                .with("logLikelihood", diagnostics.logLikelihood().orElse(Double.NaN))
                .with("objective", new Line(diagnostics.objective()))
                .with("clusterEvidence", diagnostics.clusterEvidence().orElse(Double.NaN))
                .with("iterations", diagnostics.iterations())
                .with("converged", diagnostics.converged())
                .with("rows", diagnostics.rows())
                .with("rowsUsed", diagnostics.rowsUsed())
                .with("suspectGroups", diagnostics.suspectGroups())
                .with("warnings", diagnostics.warnings())
                .with("notes", diagnostics.notes())
                .with("candidates", each(diagnostics.candidates(), ModelEncoder::candidate))
                .with("standardErrors", components(fit.uncertainty().standardErrors()))
                .with("correlations", fit.uncertainty().correlations())
                .with("bootstrap", bootstrap == null ? null : bootstrap(bootstrap))
                .with("heldOut", heldOut == null ? null : heldOut(heldOut))
                .with("validated", fit.uncertainty().validated())
                .with("provenance", provenance(fit.provenance()))
                .with("state", state(fit.state()));
        JsonText.write(file.values, out);
    }

    /** The oldest format whose readers predict rightly from that state. */
    private static int format(ModelState state) {
        Variable response = state.units().response();
        boolean first = state.family() == null
                && state.offset() == null
                && !state.parameters().denseNames().contains(Parameters.REVISION)
                && !isTransformed(state.units().columns())
                && state.cellRule() == null
                && inAnyCase(state.units().columns()).isEmpty()
                && (response == null || response.dummy() == null)
                && state.parameters().denseNames().stream().noneMatch(name -> name.startsWith("("));
        boolean second = Collections.disjoint(state.parameters().denseNames(), SINCE_THREE)
                && state.adjustment() == null
                && !hasDates(state.units().columns())
                && state.units().columns().stream()
                        .map(Variable::dummy)
                        .noneMatch(dummy -> dummy != null && dummy.level().equals(dummy.baseline()));
        boolean third = Collections.disjoint(state.parameters().denseNames(), SINCE_FOUR)
                && state.roles().equals(ModelState.Roles.NONE)
                && !state.units().columns().isEmpty()
                && (response == null || response.classes().isEmpty());
        boolean fourth = Collections.disjoint(state.parameters().denseNames(), SINCE_FIVE);
        return !fourth ? FORMAT : !third ? 4 : !second ? 3 : first ? 1 : 2;
    }

    private static List<?> components(List<Component> components) {
        return each(components, component -> {
            Members members = new Members().with("weight", component.weight());
            component.scalars().forEach(members::with);
            component.vectors().forEach(members::with);
            return members;
        });
    }

    private static Members candidate(Diagnostics.Candidate candidate) {
        return new Members()
                .with("components", candidate.components())
                .with("sparsity", candidate.sparsity())
                .with("criterion", candidate.criterion());
    }

    private static Members bootstrap(Uncertainty.Bootstrap bootstrap) {
        return new Members()
                .with("runs", bootstrap.runs())
                .with("frequencies", bootstrap.frequencies())
                .with("lower", components(bootstrap.lower()))
                .with("upper", components(bootstrap.upper()))
                .with("stabilities", new Line(bootstrap.stabilities()));
    }

    private static Members heldOut(HeldOut heldOut) {
        Members members = new Members().with("folds", heldOut.folds());
        heldOut.scores().forEach(members::with);
        return members.with("withoutColumns", heldOut.withoutColumns())
                .with("predictions", new Line(heldOut.predictions()));
    }

    private static Members provenance(Provenance provenance) {
        return new Members()
                .with("version", provenance.version())
                .with("options", provenance.options())
                .with("seed", provenance.seed())
                .with("inputSha256", provenance.inputSha256())
                .with(
                        "seconds",
                        new Members().with("read", provenance.readSeconds()).with("fit", provenance.fitSeconds()));
    }

    private static Members state(ModelState state) {
        Parameters parameters = state.parameters();
        Members dense = new Members();
        parameters.denseNames().forEach(name -> dense.with(name, line(parameters.dense(name))));
        Variable response = state.units().response();
        ModelState.OutlierRule rule = state.outlierRule();
        ModelState.CellRule cells = state.cellRule();
        ModelState.Adjustment adjustment = state.adjustment();
        ModelState.Roles roles = state.roles();
        return new Members()
                .with("vectors", each(parameters.vectors(), ModelEncoder::vector))
                .with("dense", dense)
                .with("outlierRule", rule == null ? null : outlierRule(rule))
                .with("response", response == null ? null : variable(response))
                .withAny("family", state.family())
                .withAny("offset", state.offset())
                .withAny("cellRule", cells == null ? null : cellRule(cells))
                .withAny(
                        "adjustment",
                        adjustment == null
                                ? null
                                : new Members()
                                        .with("covariates", columns(adjustment.covariates()))
                                        .with(
                                                "slopes",
                                                adjustment.slopes().stream()
                                                        .map(Line::new)
                                                        .toList()))
                .withAny("trials", roles.trials())
                .withAny("event", roles.event())
                .withAny("subject", roles.subject())
                .withAny("gating", roles.gating().isEmpty() ? null : columns(roles.gating()))
                .with("columns", columns(state.units().columns()));
    }

    private static Members vector(SparseVector vector) {
        return new Members()
                .with(
                        "indices",
                        new Line(Arrays.stream(vector.support()).boxed().toList()))
                .with("values", line(vector.values()));
    }

    private static Members outlierRule(ModelState.OutlierRule rule) {
        return new Members()
                .with("scoreLimit", rule.scoreLimit())
                .with("sizeCentre", rule.sizeCentre())
                .with("sizeSpread", rule.sizeSpread())
                .with("sizeLimit", rule.sizeLimit())
                .with("unsized", new Line(rule.unsized()));
    }

    private static Members cellRule(ModelState.CellRule rule) {
        return new Members()
                .with("lows", new Line(rule.lows()))
                .with("highs", new Line(rule.highs()))
                .with("share", rule.share());
    }

    private static Members variable(Variable variable) {
        Variable.Dummy dummy = variable.dummy();
        return new Members()
                .with("name", variable.column())
                .withAny("level", dummy == null ? null : dummy.level())
                .withAny("baseline", dummy == null ? null : dummy.baseline())
                .withAny("any_case", (dummy != null && dummy.anyCase()) ? true : null)
                .withAny("classes", classes(variable))
                .with("centre", variable.centre())
                .with("scale", variable.scale());
    }

    private static @Nullable Line classes(@Nullable Variable response) {
        return response == null || response.classes().isEmpty() ? null : new Line(response.classes());
    }

    private static Members columns(List<Variable> columns) {
        return new Members()
                .with("names", new Line(columns.stream().map(Variable::column).toList()))
                .with("levels", dummies(columns, Variable.Dummy::level))
                .with("baselines", dummies(columns, Variable.Dummy::baseline))
                .withAny("any_case", inAnyCase(columns).isEmpty() ? null : new Line(inAnyCase(columns)))
                .with("centres", new Line(columns.stream().map(Variable::centre).toList()))
                .with("scales", new Line(columns.stream().map(Variable::scale).toList()))
                .withAny(
                        "dates",
                        hasDates(columns)
                                ? new Line(columns.stream()
                                        .map(column -> column.dates() == null
                                                ? null
                                                : column.dates().name().toLowerCase(Locale.ROOT))
                                        .toList())
                                : null)
                .withAny("floors", logarithms(columns, Variable.Logarithm::floor))
                .withAny("knees", logarithms(columns, Variable.Logarithm::knee))
                .withAny("depths", logarithms(columns, Variable.Logarithm::depth));
    }

    /** The columns of text whose levels match in any case. */
    private static List<String> inAnyCase(List<Variable> columns) {
        return columns.stream()
                .filter(column -> column.dummy() != null && column.dummy().anyCase())
                .map(Variable::column)
                .distinct()
                .toList();
    }

    private static boolean hasDates(List<Variable> columns) {
        return columns.stream().anyMatch(column -> column.dates() != null);
    }

    private static boolean isTransformed(List<Variable> columns) {
        return columns.stream().anyMatch(column -> column.logarithm() != null);
    }

    private static @Nullable Line logarithms(List<Variable> columns, Function<Variable.Logarithm, Double> part) {
        return isTransformed(columns)
                ? new Line(columns.stream()
                        .map(column -> column.logarithm() == null ? null : part.apply(column.logarithm()))
                        .toList())
                : null;
    }

    private static Line dummies(List<Variable> columns, Function<Variable.Dummy, String> part) {
        return new Line(columns.stream()
                .map(column -> column.dummy() == null ? null : part.apply(column.dummy()))
                .toList());
    }

    private static Line line(double[] values) {
        return new Line(Arrays.stream(values).boxed().toList());
    }

    private static <T> List<?> each(List<T> items, Function<T, Members> layout) {
        return items.stream().map(item -> layout.apply(item).values).toList();
    }

    /** A JSON object whose keys keep their order. */
    private static final class Members {
        private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

        /** Leaves the key out if there is no value. */
        Members withAny(String key, @Nullable Object value) {
            return value == null ? this : with(key, value);
        }

        Members with(String key, @Nullable Object value) {
            if (values.containsKey(key)) {
                throw new InputException("The model gives two of a component's values the name " + Phrases.quoted(key)
                        + ", so it cannot be saved. Its author must rename one.");
            }
            values.put(key, value instanceof Members nested ? nested.values : value);
            return this;
        }
    }
}
