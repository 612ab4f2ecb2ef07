package org.trimem.cli.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.FitResult;
import org.trimem.api.Parameters;
import org.trimem.api.Variable;
import org.trimem.cli.words.Digits;

/** Clusters by the few columns that mark each. */
public final class Markers {
    /** The most clusters whose means fit across a terminal. */
    private static final int MOST_TABLED = 5;

    /** Columns that are named for each cluster. */
    private static final int NAMED = 4;

    /** A column with under this share of the best one's contrast marks nothing. */
    private static final double SLIGHT = 0.2;

    private Markers() {}

    /** Whether the fit is of too many clusters for a table. */
    public static boolean suit(FitResult fit) {
        return exist(fit) && fit.components().size() > MOST_TABLED;
    }

    /** Whether the fit is of several clusters. */
    public static boolean exist(FitResult fit) {
        return fit.components().size() > 1 && !fit.components().get(0).means().isEmpty();
    }

    /** A heading, and a line for each cluster. */
    public static List<String> lines(FitResult fit) {
        return Stream.concat(
                        Stream.of(
                                "component   weight   stands out in (standard deviations from the other clusters, or its share of a level)"),
                        IntStream.range(0, fit.components().size())
                                .mapToObj(k -> String.format(
                                        Locale.ROOT,
                                        "%9d   %6.3f   %s",
                                        k + 1,
                                        fit.components().get(k).weight(),
                                        inWords(fit, k))))
                .toList();
    }

    /** The columns that mark one cluster, counted from 0, each with its direction and size. */
    public static String inWords(FitResult fit, int component) {
        Map<String, Double> contrasts = contrasts(fit, component);
        Set<String> levels = levels(fit);
        List<String> ranked = ranked(contrasts);
        return ranked.stream()
                .limit(NAMED)
                .filter(name -> Math.abs(contrasts.getOrDefault(name, 0.0))
                        >= SLIGHT * Math.abs(contrasts.getOrDefault(ranked.get(0), 0.0)))
                .map(name -> {
                    double contrast = contrasts.getOrDefault(name, 0.0);
                    return (contrast > 0 ? "high " : "low ") + name + " ("
                            + (levels.contains(name)
                                    ? Digits.percent(fit.components()
                                            .get(component)
                                            .means()
                                            .getOrDefault(name, 0.0))
                                    : String.format(Locale.ROOT, "%+.1f", contrast))
                            + ")";
                })
                .collect(Collectors.joining(", "));
    }

    /** The selected columns that stand for levels, so that their means are shares. */
    public static Set<String> levels(FitResult fit) {
        return Arrays.stream(fit.state().parameters().support())
                .mapToObj(fit.state().units()::column)
                .filter(column -> column.dummy() != null)
                .map(Variable::name)
                .collect(Collectors.toSet());
    }

    /**
     * For each cluster, the selected columns in which it stands out more than any other does, the plainest first. Of two that
     * stand out alike, as any two clusters do, the higher gets the column.
     */
    public static List<List<String>> byCluster(FitResult fit) {
        List<Map<String, Double>> contrasts = IntStream.range(
                        0, fit.components().size())
                .mapToObj(k -> contrasts(fit, k))
                .toList();
        Map<String, Integer> owners = new HashMap<>();
        for (String name : fit.selected()) {
            ToDoubleFunction<Integer> contrast = k -> contrasts.get(k).getOrDefault(name, 0.0);
            IntStream.range(0, contrasts.size())
                    .boxed()
                    .max(Comparator.<Integer>comparingDouble(k -> Math.abs(contrast.applyAsDouble(k)))
                            .thenComparingDouble(contrast))
                    .ifPresent(owner -> owners.put(name, owner));
        }
        return IntStream.range(0, contrasts.size())
                .mapToObj(k -> ranked(contrasts.get(k)).stream()
                        .filter(name -> owners.getOrDefault(name, -1) == k)
                        .toList())
                .toList();
    }

    private static List<String> ranked(Map<String, Double> contrasts) {
        return contrasts.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -Math.abs(contrasts.getOrDefault(name, 0.0))))
                .toList();
    }

    /** How far the cluster's mean lies from the median of the others' in each selected column, in standard units. */
    public static Map<String, Double> contrasts(FitResult fit, int component) {
        Parameters standard = fit.state().parameters();

        Map<String, Double> contrasts = new LinkedHashMap<>();
        for (int j : standard.support()) {
            double[] means = IntStream.range(0, standard.vectors().size())
                    .filter(k -> k != component)
                    .mapToDouble(k -> standard.vector(k).get(j))
                    .sorted()
                    .toArray();
            double typical = means.length == 0 ? 0 : (means[means.length / 2] + means[(means.length - 1) / 2]) / 2;
            contrasts.put(
                    fit.state().units().column(j).name(),
                    standard.vector(component).get(j) - typical);
        }
        return contrasts;
    }
}
