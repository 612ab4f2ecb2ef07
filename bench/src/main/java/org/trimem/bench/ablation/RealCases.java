package org.trimem.bench.ablation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.core.Trimem;

/** The cases of a folder's CSV files whose first column is named {@code class}, {@code outlier} or {@code y}. */
final class RealCases {
    /** One row in this many is held out of a regression. A rule's loss is a paired difference, so one split serves. */
    private static final int HELD_OUT = 3;

    /** The share of a spoiled regression's cells that are missing. */
    private static final double MISSING = 0.1;

    private static final Trimem CLUSTERS = Trimem.model("gmm");

    private RealCases() {}

    static List<Case> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .flatMap(file -> new TreeMap<>(ways(LabelledTable.read(file)))
                            .entrySet().stream()
                                    .map(way -> new Case(
                                            folder.getFileName() + " " + way.getKey(),
                                            file.getFileName().toString().replace(".csv", ""),
                                            way.getValue())))
                    .toList();
        }
    }

    private static Map<String, ToDoubleFunction<Fitter>> ways(LabelledTable table) {
        return switch (table.kind()) {
            case "class" ->
                Map.of(
                        "clean",
                        clustered(CLUSTERS.components(table.levels()), table, row -> true),
                        "spoiled",
                        clustered(
                                CLUSTERS.components(table.levels()),
                                table.withNoisyCells(0),
                                row -> !LabelledTable.isSpoiled(row)),
                        "unknown",
                        clustered(CLUSTERS, table, row -> true),
                        "steady",
                        steady(table));
            case "outlier" -> Map.of("clean", ranked(table));
            case "y" ->
                table.levels() == 2
                        ? Map.of(
                                "clean", predicted(table, table),
                                "swapped", predicted(table.withSwappedAnswers(), table))
                        : Map.of(
                                "clean", predicted(table, table),
                                "spoiled",
                                        predicted(table.withNoisyCells(MISSING).withNoisyAnswers(), table),
                                "swapped", predicted(table.withSwappedAnswers(), table));
            default -> Map.of();
        };
    }

    private static ToDoubleFunction<Fitter> clustered(Trimem fit, LabelledTable table, IntPredicate counted) {
        return fitter -> Scores.adjustedRand(
                fitter.predict(fit, table.withoutAnswers(), table.withoutAnswers()), table.answers(), counted);
    }

    /** The agreement of two fits with K unknown, one of which lacks a twentieth of the rows. */
    private static ToDoubleFunction<Fitter> steady(LabelledTable table) {
        return fitter -> {
            Dataset fewer = table.where(row -> row % 20 != 7).withoutAnswers();
            double[] ofAll = fitter.predict(CLUSTERS, table.withoutAnswers(), fewer).stream()
                    .mapToDouble(row -> row.component() - 1)
                    .toArray();
            return Scores.adjustedRand(fitter.predict(CLUSTERS, fewer, fewer), ofAll, row -> true);
        };
    }

    private static ToDoubleFunction<Fitter> ranked(LabelledTable table) {
        return fitter -> Scores.areaUnderCurve(
                fitter.predict(CLUSTERS, table.withoutAnswers(), table.withoutAnswers()).stream()
                        .mapToDouble(RowResult::outlierScore)
                        .toArray(),
                table.answers());
    }

    private static ToDoubleFunction<Fitter> predicted(LabelledTable given, LabelledTable clean) {
        return fitter -> {
            LabelledTable heldOut = clean.where(row -> row % HELD_OUT == 0);
            List<RowResult> rows = fitter.predict(
                    Trimem.model("missing"),
                    given.where(row -> row % HELD_OUT > 0).withResponse(),
                    heldOut.withoutAnswers());
            return Scores.explained(
                    rows.stream()
                            .mapToDouble(row -> row.predicted().orElseThrow())
                            .toArray(),
                    heldOut.answers());
        };
    }
}
