package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelDamageTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"own\": [1.0,|\"own\": [null,|state.dense.own[0]",
                "\"weight\": [0.71,|\"weight\": [null,|state.dense.weight[0]",
                "\"weight\": 0.1,|\"weight\": null,|components[0].weight",
                "\"dense\":|\"family\": null, \"dense\":|state.family",
                "\"dense\":|\"cellRule\": null, \"dense\":|state.cellRule",
                "\"warnings\":|\"warnings\": null, \"old\":|warnings"
            })
    void aNullWhereNoneIsWrittenIsRefusedAndLocated(String sound, String damaged, String path) {
        String text = ModelFiles.toJson(ModelFilesTest.fits().findFirst().orElseThrow())
                .replace(sound, damaged);

        assertRefused(() -> open(text)).contains("damaged", '"' + path + "\" is null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"x\"", "true", "[]", "{}", "1e999"})
    void noNumberOfTheStateCanBeAnythingElse(String other) {
        String text = ModelFiles.toJson(ModelFilesTest.fits().findFirst().orElseThrow());
        List<MatchResult> numbers = Pattern.compile("(?<=[ \\[,])-?\\d[\\d.E-]*+(?!\\w)")
                .matcher(text)
                .region(text.indexOf("\"state\""), text.length())
                .results()
                .toList();

        assertThat(numbers)
                .hasSizeGreaterThan(20)
                .allSatisfy(number -> assertRefused(
                                () -> open(text.substring(0, number.start()) + other + text.substring(number.end())))
                        .contains("damaged"));
    }

    private void open(String text) throws IOException {
        ModelFiles.read(Files.writeString(folder.resolve("model.json"), text));
    }
}
