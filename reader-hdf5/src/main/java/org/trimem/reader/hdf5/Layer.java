package org.trimem.reader.hdf5;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trimem.io.spi.TableSink;

/**
 * One of an AnnData's matrices.
 *
 * @param place the group that it is listed in, such as {@code layers}; empty for {@code X} and {@code raw}
 * @param name its name there
 */
record Layer(String place, String name) {
    static final Layer MAIN = new Layer("", "X");
    static final Layer RAW = new Layer("", "raw");

    private static final String EMBEDDINGS = "obsm";

    /** Those that the file has. */
    static List<Layer> all(Folder root) {
        List<Layer> layers = new ArrayList<>();
        if (root.has("X")) {
            layers.add(MAIN);
        }
        if (root.isFolder("raw") ? root.folder("raw").has("X") : root.has("raw.X")) {
            layers.add(RAW);
        }
        Stream.of("layers", EMBEDDINGS)
                .filter(root::isFolder)
                .forEach(place -> root.folder(place).names().forEach(name -> layers.add(new Layer(place, name))));
        return layers;
    }

    /** The one that the user named, or else {@code X}, with a note of the others. */
    static Layer choose(Folder root, TableSink table) {
        List<Layer> all = all(root);
        String others = all.stream()
                .filter(layer -> !layer.equals(MAIN))
                .map(layer -> layer.shortestName(all))
                .collect(Collectors.joining(", "));
        String told = table.layer().orElse(MAIN.name);
        Layer chosen = all.stream()
                .filter(layer -> told.equals(layer.path()) || told.equals(layer.shortestName(all)))
                .findFirst()
                .orElseThrow(() -> table.refuse(absent(told, others)));
        if (table.layer().isPresent()) {
            table.note("Read the AnnData's " + chosen.path() + ".");
        } else if (!others.isEmpty()) {
            table.note("Read the AnnData's X; --layer chooses another of its matrices: " + others + ".");
        }
        return chosen;
    }

    private static String absent(String told, String others) {
        String problem = "the AnnData has no " + (told.equals(MAIN.name) ? told : "matrix \"" + told + "\"");
        if (!others.isEmpty()) {
            return problem + ". Give `layer` one of: " + others + ".";
        }
        return problem
                + (told.equals(MAIN.name) ? ". Save it again with its matrix." : ", nor any layer. Leave out `layer`.");
    }

    /** Whether its columns are its own, and not the variables. */
    boolean isEmbedding() {
        return place.equals(EMBEDDINGS);
    }

    String path() {
        return place.isEmpty() ? name : place + "/" + name;
    }

    private String shortestName(List<Layer> all) {
        return all.stream().filter(layer -> layer.name.equals(name)).count() == 1 ? name : path();
    }
}
