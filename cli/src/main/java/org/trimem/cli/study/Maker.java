package org.trimem.cli.study;

import java.util.List;
import java.util.stream.Stream;
import org.trimem.api.InputException;
import org.trimem.core.Simulation;

/**
 * What makes a study's table. It is one level of {@link Factor#MODEL}, written {@code model:family/shape} without the parts
 * that were not given.
 *
 * @param model the model's name
 * @param family the family's name, or empty
 * @param shape {@code textbook}, {@code realistic} or empty
 */
public record Maker(String model, String family, String shape) {
    private static final List<String> SHAPES = List.of("textbook", "realistic");

    /** Every combination. An empty list leaves its part out. */
    public static List<Maker> cross(List<String> models, List<String> families, List<String> shapes) {
        return models.stream()
                .flatMap(model -> orOpen(families)
                        .flatMap(family -> orOpen(shapes).map(shape -> new Maker(model, family, shape))))
                .toList();
    }

    private static Stream<String> orOpen(List<String> words) {
        return words.isEmpty() ? Stream.of("") : words.stream();
    }

    static Maker of(String level) {
        String[] shaped = level.split("/", 2);
        String[] names = shaped[0].split(":", 2);
        return new Maker(names[0], names.length > 1 ? names[1] : "", shaped.length > 1 ? shaped[1] : "");
    }

    Simulation simulation() {
        if (!shape.isEmpty() && !SHAPES.contains(shape)) {
            throw InputException.unknown("shape", shape, SHAPES);
        }
        Simulation simulation =
                family.isEmpty() ? Simulation.of(model) : Simulation.of(model).family(family);
        return shape.equals("realistic") ? simulation.realistic() : simulation;
    }

    @Override
    public String toString() {
        return model + (family.isEmpty() ? "" : ":" + family) + (shape.isEmpty() ? "" : "/" + shape);
    }
}
