package org.trimem.io;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.Provenance;
import org.trimem.api.SparseVector;
import org.trimem.api.Uncertainty;
import org.trimem.api.Units;
import org.trimem.api.Variable;

class ModelFilesTest {
    private static final String ODD_NAME = "größe \"\u001B[2J\u202E\uD83D\uDE00";

    @TempDir
    private Path folder;

    /** A fit in which every field is set, and no two numbers are equal. */
    private static FitResult fullFit() {
        Units units = new Units(
                List.of(
                        new Variable("dose", null, 1e9 + 0.1, 1e-9),
                        new Variable("site", new Variable.Dummy("north", "south"), 0.3, 0.46),
                        new Variable(ODD_NAME, null, -0.0, Double.MIN_VALUE)),
                new Variable("y", null, 4.5, 1.0 / 3));
        Parameters parameters = Parameters.of(
                        List.of(SparseVector.of(new int[] {0, 2}, new double[] {0.11, -1e300}), SparseVector.ZERO))
                .withDense(Parameters.WEIGHT, 0.71, 0.29)
                .withDense("own", 1, 2, 3);
        return new FitResult(
                "mor",
                List.of(ODD_NAME, "dose", "site=north"),
                components(0.1),
                List.of(4, 17),
                new Diagnostics(
                        20,
                        19,
                        OptionalDouble.of(141.2),
                        31,
                        true,
                        List.of(
                                new Diagnostics.Candidate(2, 3, -7.5),
                                new Diagnostics.Candidate(5, 6, Double.POSITIVE_INFINITY)),
                        List.of("A site"),
                        List.of("A warning."),
                        List.of("A note.")),
                new Uncertainty(
                        components(0.2),
                        new Uncertainty.Bootstrap(50, inOrder(0.9, 0.8), components(0.3), components(0.4))),
                new ModelState(units, parameters, new ModelState.OutlierRule(3.25, 1.01, 0.07, 6.5, List.of(1))),
                new Provenance(
                        "0.1.0", Map.of("trim", "0.25", "model.own", "x"), Long.MIN_VALUE, "ab12", 0.125, 0.375));
    }

    /** A fit in which all that may be absent is. */
    private static FitResult bareFit() {
        return new FitResult(
                "own",
                List.of(),
                List.of(new Component(1, Map.of("shape", NaN), Map.of(Component.MEANS, Map.of()))),
                List.of(),
                new Diagnostics(1, 1, OptionalDouble.empty(), 0, false, List.of(), List.of(), List.of(), List.of()),
                Uncertainty.NONE,
                new ModelState(
                        new Units(List.of(new Variable("x1", null, 0, 1)), null),
                        Parameters.of(SparseVector.ZERO),
                        null),
                new Provenance("", Map.of(), 0, "", 0, 0));
    }

    private static List<Component> components(double base) {
        return Stream.of(base, base / 7)
                .map(value -> new Component(
                        value,
                        Map.of("intercept", value + 1, "sigma", value + 2),
                        Map.of(Component.COEFFICIENTS, inOrder(value + 3, value + 4))))
                .toList();
    }

    private static Map<String, Double> inOrder(double first, double second) {
        Map<String, Double> vector = new LinkedHashMap<>();
        vector.put(ODD_NAME, first);
        vector.put("dose", second);
        return vector;
    }

    static Stream<FitResult> fits() {
        return Stream.of(fullFit(), bareFit());
    }

    @ParameterizedTest
    @MethodSource("fits")
    void fitRoundTripsWholeAndInOrder(FitResult fit) throws IOException {
        Path file = folder.resolve("model.json");

        ModelFiles.write(fit, file);

        assertThat(ModelFiles.read(file)).isEqualTo(fit);
        assertThat(ModelFiles.toJson(ModelFiles.read(file))).isEqualTo(Files.readString(file));
    }

    @Test
    void fileHasTheDocumentedKeys() throws IOException {
        Map<String, Object> file = JSON.std.mapFrom(ModelFiles.toJson(fullFit()));

        assertThat(file)
                .containsAllEntriesOf(Map.of(
                        "format",
                        1,
                        "model",
                        "mor",
                        "response",
                        "y",
                        "outliers",
                        List.of(4, 17),
                        "logLikelihood",
                        141.2,
                        "iterations",
                        31,
                        "converged",
                        true,
                        "selected",
                        List.of(ODD_NAME, "dose", "site=north")));
        assertThat(((List<?>) file.get("components")).get(0))
                .isEqualTo(Map.of("weight", 0.1, "intercept", 1.1, "sigma", 2.1, "coefficients", inOrder(3.1, 4.1)));
        assertThat(file.get("provenance"))
                .isEqualTo(Map.of(
                        "version",
                        "0.1.0",
                        "options",
                        Map.of("trim", "0.25", "model.own", "x"),
                        "seed",
                        Long.MIN_VALUE,
                        "inputSha256",
                        "ab12",
                        "seconds",
                        Map.of("read", 0.125, "fit", 0.375)));
    }

    @Test
    void textIsSafeOnATerminal() {
        assertThat(ModelFiles.toJson(fullFit()))
                .doesNotContain("\u001B", "\u202E")
                .contains("größe")
                .endsWith("}\n");
    }

    @Test
    void unknownKeysAreIgnored() throws IOException {
        assertThat(open(edited("\"format\": 1,", "\"format\": 1, \"later\": [{}],")))
                .isEqualTo(fullFit());
    }

    @Test
    void newerFormatIsRefusedWhateverElseItHolds() {
        assertRefused(() -> open("{\"format\": 6}")).contains("format 6", "Upgrade trimem");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a,b\n1,2\n", "[1]", "{\"name\": \"other\"}"})
    void otherFileIsNoModelFile(String text) {
        assertRefused(() -> open(text)).contains("not a model file");
    }

    @Test
    void javaSerializationIsNoModelFile() throws IOException {
        Path file = folder.resolve("model.ser");
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(List.of(1));
        }

        assertRefused(() -> ModelFiles.read(file)).contains("not a model file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"model\": \"mor\",|''|\"model\" is missing",
                "\"iterations\": 31|\"iterations\": \"31\"|\"iterations\" is not a whole number",
                "\"iterations\": 31|\"iterations\": 31, \"iterations\": 32|its JSON is broken",
                "\"rows\": 20|\"rows\": 16|is not one of the table's rows",
                "\"response\": \"y\"|\"response\": \"z\"|disagrees with the state",
                "\"indices\": [0,2]|\"indices\": [0,3]|\"state.vectors[0].indices[1]\" points beyond the columns",
                "\"indices\": [0,2]|\"indices\": [2,0]|does not rise",
                "\"indices\": [0,2]|\"indices\": [0]|has length 2, not 1",
                "\"unsized\": [1]|\"unsized\": [3]|points beyond the columns",
                "0.46|0|\"state.columns.scales[1]\" is not positive",
                "\"south\"|null|\"state.columns.baselines[1]\" is missing"
            })
    void damageIsRefusedAndLocated(String sound, String damaged, String complaint) {
        String text = edited(sound, damaged).replace("\"rowsUsed\": 19", "\"rowsUsed\": 15");

        assertRefused(() -> open(text)).contains("the model file is damaged", complaint);
    }

    @Test
    void fileThatIsCutAnywhereIsRefused() {
        String whole = ModelFiles.toJson(bareFit()).strip();

        for (int length = 1; length < whole.length(); length += 7) {
            String part = whole.substring(0, length);
            assertRefused(() -> open(part)).contains("cut short");
        }
    }

    @Test
    void damagedBytesGiveAFitOrOurOwnError() throws IOException {
        byte[] whole = ModelFiles.toJson(fullFit()).getBytes(UTF_8);

        for (int seed = 0; seed < 1000; seed++) {
            Path file = Files.write(folder.resolve(seed + ".json"), Damage.to(whole, seed));
            Damage.assertSurvived(() -> ModelFiles.read(file));
        }
    }

    @Test
    void startIsReadAcrossCommasLinesAndComments() throws IOException {
        Path file = file("\uFEFF# beta\n1, -2.5\r\n3e2\t0\n");

        assertThat(ModelFiles.isModelFile(file)).isFalse();
        assertThat(ModelFiles.readStart(file)).containsExactly(1, -2.5, 300, 0);
    }

    @Test
    void damagedModelFileIsStillNoListOfNumbers() throws IOException {
        assertThat(ModelFiles.isModelFile(file(" \n{\"form"))).isTrue();
    }

    @Test
    void startOfAnythingButFiniteNumbersIsRefused() {
        assertRefused(() -> ModelFiles.readStart(file("1\nNaN\n"))).contains("line 2", "\"NaN\"");
        assertRefused(() -> ModelFiles.readStart(file("\n"))).contains("no numbers");
    }

    private static String edited(String sound, String replacement) {
        String text = ModelFiles.toJson(fullFit());
        assertThat(text).contains(sound);
        return text.replace(sound, replacement);
    }

    private FitResult open(String text) throws IOException {
        return ModelFiles.read(file(text));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "model", ""), text);
    }
}
