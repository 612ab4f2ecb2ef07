package org.trimem.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Component;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.Uncertainty;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.consensus.Partition;
import org.trimem.core.prepare.Prepared;
import org.trimem.core.table.Notes;
import org.trimem.core.table.Subjects;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** Repeats the whole fit, from preparation on, on rows, or whole subjects, drawn with replacement. The number of components stays. */
final class Bootstrap {
    /** The share left out at each end of a 95% interval. */
    private static final double TAIL = 0.025;

    private final Abilities abilities;
    private final GradientModel model;

    private final Supplier<Procedure> procedures;

    Bootstrap(Abilities abilities, Supplier<Procedure> procedures) {
        this.abilities = abilities;
        model = abilities.model();

        this.procedures = procedures;
    }

    /**
     * One run.
     *
     * @param components its own, in the order of the fit's; empty if it failed
     * @param jaccards how well it keeps each of the fit's components together
     * @param failure why it failed
     */
    private record Run(List<Component> components, double[] jaccards, String failure) {}

    private Run run(Procedure procedure, TableDesign drawn, TableDesign design, Parameters fitted, Settings settings) {
        try {
            Prepared table = procedure.prepare(drawn, new Notes());
            Parameters found = procedure.solve(table, settings).parameters();
            // The run's rows, which lack any that it could not use.
            TableDesign same = design.wholeTable()
                    .subset(IntStream.range(0, table.design().rows())
                            .map(table.design()::tableRow)
                            .toArray());
            return new Run(
                    new Alignment(abilities).align(same, fitted, table.design(), found),
                    hasPartition(fitted)
                            ? partition(same, fitted).jaccards(partition(table.design(), found))
                            : new double[0],
                    "");
        } catch (InputException e) {
            return new Run(List.of(), new double[0], String.valueOf(e.getMessage()));
        }
    }

    private boolean hasPartition(Parameters fitted) {
        return fitted.vectors().size() > 1 && abilities.likelihood().isPresent();
    }

    Uncertainty.@Nullable Bootstrap run(
            TableDesign raw, TableDesign design, Parameters fitted, Settings settings, Notes notes) {
        Random random = new Random(settings.seed());
        List<List<Component>> repeats = new ArrayList<>();
        double[] jaccards = new double[hasPartition(fitted) ? fitted.vectors().size() : 0];
        int[][] subjects = Subjects.of(design).orRows(design.weights()).rows();
        List<String> failures = new ArrayList<>();
        Repeats.run(
                design,
                settings.bootstrap(),
                "Bootstrap",
                settings,
                number -> {
                    int[] rows = random.ints(subjects.length, 0, subjects.length)
                            .flatMap(drawn -> Arrays.stream(subjects[drawn]))
                            .map(design::tableRow)
                            .sorted()
                            .toArray();
                    Settings repeat = settings.forRepeat(fitted.vectors().size(), random.nextLong());
                    Procedure procedure = procedures.get();
                    return () -> run(procedure, raw.wholeTable().subset(rows), design, fitted, repeat);
                },
                run -> {
                    if (run.components().isEmpty()) {
                        failures.add(run.failure());
                    } else {
                        repeats.add(run.components());
                        Vectors.addScaled(jaccards, 1, run.jaccards());
                    }
                });
        if (!failures.isEmpty()) {
            notes.add(Notes.count(failures.size(), "bootstrap run") + " failed. " + failures.get(failures.size() - 1));
        }
        if (repeats.isEmpty()) {
            return null;
        }
        List<Component> own = model.describe(fitted, design.units());
        Conversion conversion = new Conversion(model, design.units());
        return new Uncertainty.Bootstrap(
                repeats.size(),
                frequencies(repeats),
                quantiles(own, repeats, conversion, TAIL),
                quantiles(own, repeats, conversion, 1 - TAIL),
                Arrays.stream(jaccards).mapToObj(sum -> sum / repeats.size()).toList());
    }

    private Partition partition(TableDesign rows, Parameters at) {
        return new Partition(
                Piecewise.assess(abilities.likelihood().orElseThrow(), rows, at).stream()
                        .mapToInt(row -> Vectors.argMax(row.probabilities()))
                        .toArray(),
                at.vectors().size());
    }

    private static Map<String, Double> frequencies(List<List<Component>> repeats) {
        Map<String, Integer> counts = new TreeMap<>();
        for (List<Component> repeat : repeats) {
            repeat.stream()
                    .flatMap(c -> c.entries().keySet().stream())
                    .distinct()
                    .forEach(name -> counts.merge(name, 1, Integer::sum));
        }
        Map<String, Double> frequencies = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(entry -> frequencies.put(entry.getKey(), entry.getValue() / (double) repeats.size()));
        return frequencies;
    }

    /** That quantile of each of the fit's own values. A run that left a column out counts with its unselected value. */
    private static List<Component> quantiles(
            List<Component> own, List<List<Component>> repeats, Conversion conversion, double share) {
        List<Component> ends = new ArrayList<>();
        for (Component component : own) {
            int k = ends.size();
            List<Component> runs = repeats.stream().map(repeat -> repeat.get(k)).toList();
            Map<String, Double> scalars = new HashMap<>();
            component
                    .scalars()
                    .forEach((name, value) ->
                            scalars.put(name, quantile(runs, c -> c.scalars().getOrDefault(name, value), share)));
            Map<String, Double> entries = new LinkedHashMap<>();
            for (String name : component.entries().keySet()) {
                entries.put(
                        name, quantile(runs, c -> c.entries().getOrDefault(name, conversion.unselected(name)), share));
            }
            String kind = component.vectors().containsKey(Component.MEANS) ? Component.MEANS : Component.COEFFICIENTS;
            ends.add(new Component(quantile(runs, Component::weight, share), scalars, Map.of(kind, entries)));
        }
        return ends;
    }

    /** Interpolates at the (n + 1)·share-th order statistic, which keeps an interval's coverage when runs are few. */
    private static double quantile(List<Component> runs, ToDoubleFunction<Component> value, double share) {
        double[] sorted = runs.stream().mapToDouble(value).sorted().toArray();
        double place = Math.min(sorted.length - 1, Math.max(0, (sorted.length + 1) * share - 1));
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
    }
}
