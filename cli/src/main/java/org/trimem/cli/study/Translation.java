package org.trimem.cli.study;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trimem.api.InputException;
import org.trimem.core.Corruption;
import org.trimem.core.Method;
import org.trimem.core.Plugins;
import org.trimem.core.Simulation;
import org.trimem.core.Study;
import org.trimem.core.Trimem;

/** Turns the points of a grid into the library's simulations and methods. */
public final class Translation {
    /** The levels of {@link Factor#METHOD}. */
    public enum Kind {
        DEFAULT,
        PLAIN,
        ORACLE
    }

    /** The levels of {@link Factor#START}. */
    public enum Start {
        AUTO,
        RANDOM,
        NEAR
    }

    private final Plugins plugins;
    private final Map<String, String> pluginSettings;

    /** A translation that looks names up among these plugins, and gives them these settings, as {@code --set} has them. */
    public Translation(Plugins plugins, Map<String, String> pluginSettings) {
        this.plugins = plugins;
        this.pluginSettings = new TreeMap<>(pluginSettings);
    }

    /** The points with the plugins' settings noted, and without the levels that their methods ignore; each once. */
    public List<Levels> settle(List<Levels> grid) {
        String options = pluginSettings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(" "));
        return grid.stream()
                .map(point -> point.with(Factor.OPTIONS, options))
                .map(point -> point.only(factor -> !ignored(kind(point)).contains(factor)))
                .distinct()
                .toList();
    }

    /** The study of exactly these points, whose runs are named by their {@link Levels#table} and {@link Levels#method}. */
    public Study<Levels, Levels> study(Collection<Levels> points) {
        Map<Levels, Simulation> tables = new LinkedHashMap<>();
        Map<Levels, Method> methods = new LinkedHashMap<>();
        for (Levels point : points) {
            tables.computeIfAbsent(point.table(), this::simulation);
            methods.computeIfAbsent(point.method(), this::method);
        }
        Set<Levels> wanted = Set.copyOf(points);
        return Study.of(tables, methods).only(run -> wanted.contains(Levels.of(run)));
    }

    /** The simulation at a point. Only its number of components may be open. */
    public Simulation simulation(Levels point) {
        Simulation simulation = Maker.of(point.get(Factor.MODEL))
                .simulation()
                .plugins(plugins)
                .rows(point.whole(Factor.N))
                .columns(point.whole(Factor.D))
                .sparsity(point.whole(Factor.SPARSITY))
                .signal(point.number(Factor.SIGNAL))
                .sigma(point.number(Factor.SIGMA))
                .holes(point.number(Factor.HOLES))
                .corrupt(word(point, Factor.CORRUPTION, Corruption.values()), point.number(Factor.EPSILON));
        return point.has(Factor.COMPONENTS) ? simulation.components(point.whole(Factor.COMPONENTS)) : simulation;
    }

    private Method method(Levels point) {
        Method method = switch (kind(point)) {
            case DEFAULT -> tuned(Method.defaultFit(), point);
            case PLAIN -> tuned(Method.plain(point.number(Factor.STEP)), point);
            case ORACLE -> Method.oracle();
        };
        return point.has(Factor.FIT_MODEL) ? method.model(point.get(Factor.FIT_MODEL)) : method;
    }

    private Method tuned(Method method, Levels point) {
        Method started = switch (word(point, Factor.START, Start.values())) {
            case AUTO -> method;
            case RANDOM -> method.with(Trimem::randomStart);
            case NEAR -> method.nearStart();
        };
        return started.with(untuned -> {
            Trimem fit = untuned.aggregator(point.get(Factor.AGGREGATOR))
                    .threshold(point.get(Factor.THRESHOLD))
                    .trim(point.number(Factor.TRIM));
            for (Map.Entry<String, String> setting : pluginSettings.entrySet()) {
                fit = fit.set(setting.getKey(), setting.getValue());
            }
            return point.has(Factor.MAX_ITERATIONS) ? fit.iterations(point.whole(Factor.MAX_ITERATIONS)) : fit;
        });
    }

    private static Set<Factor> ignored(Kind kind) {
        return switch (kind) {
            case DEFAULT -> Set.of(Factor.STEP);
            case PLAIN -> Set.of();
            case ORACLE -> EnumSet.range(Factor.AGGREGATOR, Factor.OPTIONS);
        };
    }

    private static Kind kind(Levels point) {
        return word(point, Factor.METHOD, Kind.values());
    }

    private static <E extends Enum<E>> E word(Levels point, Factor factor, E[] choices) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = words.indexOf(point.get(factor));
        if (index < 0) {
            throw InputException.unknown(factor.column(), point.get(factor), words);
        }
        return choices[index];
    }
}
