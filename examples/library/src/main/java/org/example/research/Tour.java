package org.example.research;

import java.nio.file.Path;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;
import org.trimem.io.Tables;

/** From a table to a saved model, and from that to predictions. */
public final class Tour {
    private Tour() {}

    /** Takes the path of {@code tone.csv}, the model file to write, and a jar or folder of plugins. */
    public static void main(String[] arguments) {
        if (arguments.length != 3) {
            System.err.println("Give three paths: tone.csv, the model file to write, and a folder of plugins.");
            System.exit(2);
        }
        Path table = Path.of(arguments[0]);
        Path file = Path.of(arguments[1]);
        Path folder = Path.of(arguments[2]);

        Plugins plugins = Plugins.installed().with(folder);
        plugins.faults().forEach(System.err::println);
        plugins.list()
                .forEach(entry ->
                        System.out.println(entry.role() + " " + entry.plugin().name()));

        Dataset data = Tables.read(table).withResponse("tuned");
        FittedModel fit = Trimem.model("mor").components(2).fit(data);
        fit.components().forEach(line -> System.out.println(line.weight() + " " + line.coefficients()));
        System.out.println("outliers: " + fit.outliers());

        ModelFiles.write(fit.result(), file);
        FittedModel reopened = plugins.restore(ModelFiles.read(file));
        RowResult first = reopened.predict(data).rows().get(0);
        System.out.println("predicted: " + first.predicted().orElseThrow());
    }
}
