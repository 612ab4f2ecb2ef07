package org.trimem.cli.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.FitResult;
import org.trimem.api.Parameters;

/** Clusters by the few columns that mark each, where a table of their means would not fit on a screen. */
public final class Markers {
    /** The most clusters whose means fit across a terminal. */
    private static final int MOST_TABLED = 5;

    /** Columns that are named for each cluster. */
    private static final int NAMED = 4;

    private Markers() {}

    /** Whether the fit is of too many clusters for a table. */
    public static boolean suit(FitResult fit) {
        return fit.components().size() > MOST_TABLED
                && !fit.components().get(0).means().isEmpty();
    }

    /** A heading, and a line for each cluster. */
    public static List<String> lines(FitResult fit) {
        return Stream.concat(
                        Stream.of("component   weight   stands out in"),
                        IntStream.range(0, fit.components().size())
                                .mapToObj(k -> String.format(
                                        Locale.ROOT,
                                        "%9d   %6.3f   %s",
                                        k + 1,
                                        fit.components().get(k).weight(),
                                        inWords(fit, k))))
                .toList();
    }

    /** The columns that mark one cluster, counted from 0, each as high or low. */
    public static String inWords(FitResult fit, int component) {
        Map<String, Double> contrasts = contrasts(fit, component);
        return ranked(contrasts).stream()
                .limit(NAMED)
                .map(name -> (contrasts.getOrDefault(name, 0.0) > 0 ? "high " : "low ") + name)
                .collect(Collectors.joining(", "));
    }

    /** The selected columns, those that mark that cluster best first. */
    public static List<String> of(FitResult fit, int component) {
        return ranked(contrasts(fit, component));
    }

    private static List<String> ranked(Map<String, Double> contrasts) {
        return contrasts.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -Math.abs(contrasts.getOrDefault(name, 0.0))))
                .toList();
    }

    /** How far the cluster's mean lies from the median cluster's in each selected column, in standard units. */
    private static Map<String, Double> contrasts(FitResult fit, int component) {
        Parameters standard = fit.state().parameters();

        Map<String, Double> contrasts = new LinkedHashMap<>();
        for (int j : standard.support()) {
            double[] means = standard.vectors().stream()
                    .mapToDouble(vector -> vector.get(j))
                    .sorted()
                    .toArray();
            double typical = (means[means.length / 2] + means[(means.length - 1) / 2]) / 2;
            contrasts.put(
                    fit.state().units().column(j).name(),
                    standard.vector(component).get(j) - typical);
        }
        return contrasts;
    }
}
