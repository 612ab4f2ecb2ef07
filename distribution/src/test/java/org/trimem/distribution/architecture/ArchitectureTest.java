package org.trimem.distribution.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/reader/parquet/library/"))
            .importPackages("org.trimem");

    @TempDir
    Path folder;

    /** Each rule, with the package and the body of a class that breaks it. */
    static Stream<Arguments> rules() {
        Stream<Arguments> layers = Rules.LAYERS.keySet().stream()
                .sorted()
                .map(module -> Arguments.of(
                        Rules.layer(module),
                        module,
                        module.equals("aggregators")
                                ? "org.trimem.core.Trimem fit;"
                                : "org.trimem.aggregators.Mean mean;"));
        return Stream.concat(
                layers,
                Stream.of(
                        Arguments.of(
                                Rules.layer("model.gmm"),
                                "model.gmm",
                                "org.trimem.model.mor.RegressionMixture sibling;"),
                        Arguments.of(Rules.API_STANDS_ALONE, "api", "picocli.CommandLine line;"),
                        Arguments.of(
                                Rules.NO_CYCLES,
                                "api",
                                "org.trimem.core.table.Planted other; public static class Back {}"),
                        Arguments.of(Rules.GUICE_IN_ONE_PACKAGE, "core.engine", "com.google.inject.Injector injector;"),
                        Arguments.of(
                                Rules.ONLY_THE_ENGINE_AGGREGATES_AND_THRESHOLDS,
                                "core.regression",
                                "double of(org.trimem.api.spi.Aggregator a) { return a.aggregate(null, 0); }"),
                        Arguments.of(
                                Rules.ONLY_THE_ENGINE_AGGREGATES_AND_THRESHOLDS,
                                "model.gmm",
                                "Object of(org.trimem.api.spi.ThresholdPolicy p) { return (org.trimem.api.spi.ThresholdPolicy) p::apply; }"),
                        Arguments.of(Rules.OJALGO_IN_NUMERICS, "model.mor", "org.ojalgo.matrix.store.RawStore store;"),
                        Arguments.of(
                                Rules.SIGNATURES_SHOW_ONLY_THE_API,
                                "core",
                                "public java.util.List<com.google.inject.Module> modules() { return null; }"),
                        Arguments.of(
                                Rules.SIGNATURES_SHOW_ONLY_THE_API,
                                "core",
                                "public void use(org.trimem.core.engine.Engine engine) {}"),
                        Arguments.of(Rules.ONLY_THE_COMMAND_LINE_PRINTS, "io", "void tell() { System.err.println(); }"),
                        Arguments.of(Rules.ONLY_THE_COMMAND_LINE_EXITS, "core", "void leave() { System.exit(1); }"),
                        Arguments.of(Rules.NO_DESERIALIZATION, "io", "java.io.ObjectInputStream objects;")));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aRuleHoldsAndCatchesAPlantedViolation(ArchRule rule, String place, String body) throws IOException {
        rule.allowEmptyShould(true).check(MAIN);

        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString(), source(place, body)));
        if (body.contains("class Back")) {
            arguments.add(source("core.table", "org.trimem.api.Planted.Back back;"));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        assertThat(rule.evaluate(new ClassFileImporter().importPath(folder))
                        .getFailureReport()
                        .getDetails())
                .anyMatch(line -> line.contains("Planted"));
    }

    private String source(String place, String body) throws IOException {
        Path file = Files.createDirectories(folder.resolve(place)).resolve("Planted.java");
        return Files.writeString(file, "package org.trimem." + place + "; public class Planted { " + body + " }")
                .toString();
    }
}
