package org.trimem.cli.study;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.core.Simulation;

/**
 * What makes a study's table. It is one level of {@link Factor#MODEL}, written {@code model:family/shape+name=value} without the parts
 * that were not given.
 *
 * @param model the model's name
 * @param family the family's name, or empty
 * @param shape {@code textbook}, {@code realistic} or empty
 * @param roles the options that give the table columns with a role, each as {@code name=value}
 */
public record Maker(String model, String family, String shape, List<String> roles) {
    /** The option that gives the table an event. */
    public static final String CENSORING = "censoring";
    /** The one that gives it trials. */
    public static final String TRIALS = "trials";
    /** The one that gives it subjects. */
    public static final String ROWS_PER_SUBJECT = "rows-per-subject";
    /** The one that gives it a gating. */
    public static final String GATING = "gating";

    /** The plus before a role. One in a plugin's name is followed by no such thing. */
    private static final Pattern ROLE = Pattern.compile("\\+(?=[a-z-]+=)");

    private static final List<String> SHAPES = List.of("textbook", "realistic");

    /** Every combination. An empty list leaves its part out. */
    public static List<Maker> cross(List<String> models, List<String> families, List<String> shapes) {
        return models.stream()
                .flatMap(model -> orOpen(families)
                        .flatMap(family -> orOpen(shapes).map(shape -> new Maker(model, family, shape, List.of()))))
                .toList();
    }

    /** This maker with each of those values of a role's option; itself if there is none. */
    public Stream<Maker> over(String option, List<? extends Number> values) {
        return values.isEmpty()
                ? Stream.of(this)
                : values.stream()
                        .map(value -> Stream.concat(roles.stream(), Stream.of(option + "=" + value))
                                .toList())
                        .map(more -> new Maker(model, family, shape, more));
    }

    private static Stream<String> orOpen(List<String> words) {
        return words.isEmpty() ? Stream.of("") : words.stream();
    }

    static Maker of(String level) {
        List<String> parts = List.of(ROLE.split(level, -1));
        String[] shaped = parts.get(0).split("/", 2);
        String[] names = shaped[0].split(":", 2);
        return new Maker(
                names[0],
                names.length > 1 ? names[1] : "",
                shaped.length > 1 ? shaped[1] : "",
                parts.stream().skip(1).toList());
    }

    Simulation simulation() {
        if (!shape.isEmpty() && !SHAPES.contains(shape)) {
            throw InputException.unknown("shape", shape, SHAPES);
        }
        Simulation simulation =
                family.isEmpty() ? Simulation.of(model) : Simulation.of(model).family(family);
        for (String role : roles) {
            String[] setting = role.split("=", 2);
            simulation = with(simulation, setting[0], setting[1]);
        }
        return shape.equals("realistic") ? simulation.realistic() : simulation;
    }

    private static Simulation with(Simulation simulation, String option, String value) {
        return switch (option) {
            case CENSORING -> simulation.censoring(Double.parseDouble(value));
            case TRIALS -> simulation.trials(Integer.parseInt(value));
            case ROWS_PER_SUBJECT -> simulation.rowsPerSubject(Integer.parseInt(value));
            case GATING -> simulation.gating(Integer.parseInt(value));
            default ->
                throw InputException.unknown("option", option, List.of(CENSORING, TRIALS, ROWS_PER_SUBJECT, GATING));
        };
    }

    @Override
    public String toString() {
        return model
                + (family.isEmpty() ? "" : ":" + family)
                + (shape.isEmpty() ? "" : "/" + shape)
                + roles.stream().map(role -> "+" + role).collect(Collectors.joining());
    }
}
