package org.trimem.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the everyday commands on small tables, so that the launcher's class archive holds whatever they load. */
public final class Rehearsal {
    /** Each table's options to {@code simulate}, and those of its fit. Between them they reach every stage. */
    private static final List<Scene> SCENES = List.of(
            new Scene("--model gmm --n 90 --d 6 --sparsity 4 --components 3 --epsilon 0.05", "--model gmm"),
            new Scene(
                    "--model gmm --n 60 --d 120 --sparsity 30 --components 6 --holes 0.01",
                    "--model gmm --transform log --ignore x1"),
            new Scene(
                    "--model missing --n 60 --d 40 --sparsity 30 --holes 0.02 --epsilon 0.1",
                    "--model missing --response y"),
            new Scene("--model missing --n 40 --d 100 --sparsity 2 --family binomial", "--model missing --response y"),
            new Scene("--model mor --n 100 --d 4 --sparsity 2", "--model mor --response y --components 2"));

    private Rehearsal() {}

    private record Scene(String table, String fit) {}

    /** Works in that folder, which the caller removes. The exit code is 0 if every command succeeded. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        String table = folder.resolve("table.csv").toString();
        String model = folder.resolve("model.json").toString();
        String rows = folder.resolve("rows.csv").toString();
        int code = 0;
        for (Scene scene : SCENES) {
            code |= run("simulate --shape realistic " + scene.table(), "--out", table);
            code |= run("fit " + scene.fit(), table, "--out", model, "--rows", rows);
        }
        System.exit(code | run("predict", model, table) | run("--help"));
    }

    private static int run(String words, String... more) {
        return Main.run(Stream.concat(Pattern.compile(" ").splitAsStream(words), Stream.of(more))
                .toArray(String[]::new));
    }
}
