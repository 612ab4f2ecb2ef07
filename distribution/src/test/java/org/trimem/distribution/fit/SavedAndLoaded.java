package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.distribution.study.Invocation;
import org.trimem.io.ModelFiles;

/** A fit's way through its model file. */
final class SavedAndLoaded {
    private SavedAndLoaded() {}

    /** Asserts that the file is of that format, and that it describes the fit and predicts those rows as the fit does. */
    static void assertUnchanged(FittedModel fit, int format, Dataset rows, Path folder) {
        Path file = folder.resolve("model.json");
        ModelFiles.write(fit.result(), file);
        FittedModel loaded = Plugins.installed().restore(ModelFiles.read(file));

        assertThat(file).content(StandardCharsets.UTF_8).containsPattern("\"format\"\\s*:\\s*" + format + ",");
        assertThat(loaded.components()).isEqualTo(fit.components());
        assertThat(loaded.predict(rows)).isEqualTo(fit.predict(rows));
    }

    /** What the command line shows of the fit. */
    static String summary(FittedModel fit, Path folder) {
        Path file = folder.resolve("shown.json");
        ModelFiles.write(fit.result(), file);
        return Invocation.succeeding("show %s", file).out();
    }
}
