package org.trimem.cli.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.trimem.api.Component;
import org.trimem.api.FitResult;
import org.trimem.api.Uncertainty;
import org.trimem.api.Variable;
import org.trimem.cli.page.Blocks;
import org.trimem.cli.words.Digits;
import org.trimem.cli.words.EstimateWords;
import org.trimem.cli.words.EstimateWords.Shown;
import org.trimem.io.PlainText;

/** A forest plot of a regression's effects. It is a table, so that names stay text in any script. */
final class Effects {
    /** As many as fit on the first screen, under the answer. */
    private static final int MOST_COLUMNS = 20;

    /** The normal quantile that gives an interval of 95%. */
    private static final double Z = 1.96;

    /** An interval may stretch the scale to this many times the largest effect; a longer one is cut at the edge. */
    private static final double REACH = 2;

    private final FitResult fit;
    private final List<Shown> components;
    private final Set<String> discovered;
    private final List<Variable> columns;
    private final double edge;

    /** An estimate and the ends of its interval, which are the estimate itself where it has none. */
    private record Effect(double estimate, double lower, double upper) {}

    private Effects(FitResult fit) {
        this.fit = fit;
        components = EstimateWords.shown(fit);
        discovered = fit.uncertainty().discoveries().stream()
                .flatMap(discovery -> discovery.columns().stream())
                .collect(Collectors.toSet());
        Map<String, Variable> variables = fit.state().units().columns().stream()
                .collect(Collectors.toMap(Variable::name, variable -> variable, (first, again) -> first));
        columns = fit.selected().stream()
                .filter(variables::containsKey)
                .sorted(Comparator.comparing(name -> !discovered.contains(name)))
                .limit(MOST_COLUMNS)
                .map(variables::get)
                .toList();
        List<Effect> all = columns.stream()
                .flatMap(column -> components.stream().flatMap(shown -> effect(column, shown.index()).stream()))
                .toList();
        edge = Math.min(
                REACH * furthest(all.stream().mapToDouble(Effect::estimate)),
                furthest(all.stream().flatMapToDouble(one -> DoubleStream.of(one.lower, one.estimate, one.upper))));
    }

    private static double furthest(DoubleStream values) {
        return values.map(Math::abs).max().orElse(0);
    }

    static DomContent section(FitResult fit) {
        Effects effects = new Effects(fit);
        return effects.edge > 0 ? Blocks.section("Effects", effects.plot()) : each();
    }

    /** That of one standard unit of a column, or of a level against its baseline. */
    private Optional<Effect> effect(Variable column, int component) {
        double unit = column.dummy() == null ? column.scale() : 1;
        Uncertainty.Bootstrap bootstrap = fit.uncertainty().bootstrap();
        return coefficient(fit.components(), component, column).map(estimate -> {
            double margin = Z
                    * coefficient(fit.uncertainty().standardErrors(), component, column)
                            .orElse(0.0);
            double lower = bootstrap == null
                    ? estimate - margin
                    : coefficient(bootstrap.lower(), component, column).orElse(estimate);
            double upper = bootstrap == null
                    ? estimate + margin
                    : coefficient(bootstrap.upper(), component, column).orElse(estimate);
            return new Effect(unit * estimate, unit * lower, unit * upper);
        });
    }

    private static Optional<Double> coefficient(List<Component> from, int component, Variable column) {
        return component < from.size()
                ? Optional.ofNullable(from.get(component).coefficients().get(column.name()))
                        .filter(Double::isFinite)
                : Optional.empty();
    }

    private DomContent plot() {
        boolean several = fit.components().size() > 1;
        return figure(
                table(
                                thead(
                                        several
                                                ? tr(th(), each(components, shown -> name(shown.name(), "col")))
                                                : each(),
                                        tr(th(), each(components, shown -> scale()))),
                                tbody(each(
                                        columns,
                                        column -> tr(
                                                name(column.name(), "row"),
                                                each(components, shown -> cell(column, shown.index()))))))
                        .withClasses("forest", several ? "several" : "single"),
                figcaption(PlainText.of(caption())));
    }

    private static DomContent name(String name, String scope) {
        return th(PlainText.of(name)).attr("scope", scope).withTitle(PlainText.of(name));
    }

    private DomContent scale() {
        return th(each(DoubleStream.of(-edge, 0, edge).mapToObj(tick -> span(Digits.of(tick, 2)))))
                .withClass("scale");
    }

    private DomContent cell(Variable column, int component) {
        boolean found = discovered.contains(column.name());
        return effect(column, component)
                .<DomContent>map(effect -> td(
                                span().withClass("interval")
                                        .withStyle("left:" + place(effect.lower) + ";right:" + place(-effect.upper)),
                                span().withClass(found ? "dot found" : "dot")
                                        .withStyle("left:" + place(effect.estimate)))
                        .withTitle(Digits.of(effect.estimate)
                                + (effect.lower < effect.upper
                                        ? " (" + Digits.interval(effect.lower, effect.upper) + ")"
                                        : "")))
                .orElseGet(() -> td());
    }

    /** How far along the scale a value lies. */
    private String place(double value) {
        return String.format(Locale.ROOT, "%.1f%%", 50 + 50 * Math.max(-1, Math.min(1, value / edge)));
    }

    private String caption() {
        boolean curved = fit.components().stream().anyMatch(one -> one.vectors().containsKey(Component.TERMS));
        return "What one standard deviation of each column"
                + (columns.stream().anyMatch(column -> column.dummy() != null)
                        ? ", or a level against its baseline,"
                        : "")
                + " adds to " + EstimateWords.predictor(fit) + "."
                + intervals()
                + (discovered.isEmpty() ? "" : " A filled dot is a column among the discoveries.")
                + (curved ? " The fit also has curves or products, of which these are a straight summary." : "")
                + (columns.size() < fit.selected().size()
                        ? " It shows " + columns.size() + " of the "
                                + Digits.count(fit.selected().size(), "selected column") + "."
                        : "");
    }

    private String intervals() {
        if (fit.uncertainty().bootstrap() != null) {
            return " The lines are 95% intervals from the bootstrap.";
        }
        return fit.uncertainty().standardErrors().isEmpty()
                ? " This fit has no intervals."
                : " The lines are 95% intervals that take the selected columns as given.";
    }
}
