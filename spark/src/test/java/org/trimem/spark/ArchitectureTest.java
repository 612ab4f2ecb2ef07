package org.trimem.spark;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.core.plan.Judge;
import org.trimem.core.plan.Plan;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.ColumnStore;
import org.trimem.core.scan.View;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.trimem.spark");

    /** The store seam: all that a store of columns needs of the core's inside. */
    private static final DescribedPredicate<JavaClass> SEAM = JavaClass.Predicates.belongToAnyOf(
            Plan.class, Judge.class, ColumnStore.class, ColumnScan.class, View.class);

    static Stream<ArchRule> rules() {
        return Stream.of(
                noClasses()
                        .should()
                        .dependOnClassesThat(resideInAPackage("org.trimem..")
                                .and(not(resideInAnyPackage(
                                        "org.trimem.spark",
                                        "org.trimem.api..",
                                        "org.trimem.core..",
                                        "org.trimem.io..",
                                        "org.trimem.cli..")))),
                noClasses()
                        .should()
                        .dependOnClassesThat(
                                resideInAPackage("org.trimem.core.*..").and(not(SEAM))),
                noClasses().should().dependOnClassesThat().resideInAPackage("com.google.inject.."),
                noClasses().that().doNotBelongToAnyOf(Main.class).should(GeneralCodingRules.ACCESS_STANDARD_STREAMS),
                noClasses()
                        .that()
                        .doNotBelongToAnyOf(Main.class)
                        .should()
                        .callMethod(System.class, "exit", int.class)
                        .orShould()
                        .callMethod(Runtime.class, "exit", int.class)
                        .orShould()
                        .callMethod(Runtime.class, "halt", int.class),
                classes()
                        .that()
                        .doNotBelongToAnyOf(Main.class, TrimemEstimator.class, TrimemModel.class, TrimemColumns.class)
                        .should()
                        .notBePublic());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aRuleHoldsAndCatchesAPlantedViolation(ArchRule rule) {
        rule.check(MAIN);

        assertThat(rule.evaluate(new ClassFileImporter().importClasses(Planted.class))
                        .hasViolation())
                .isTrue();
    }

    /** Breaks every rule. */
    public static final class Planted {
        org.trimem.aggregators.Mean mean;
        org.trimem.core.table.Notes notes;
        com.google.inject.Injector injector;

        @SuppressWarnings("SystemExitOutsideMain")
        void leave() {
            System.err.println();
            System.exit(1);
        }
    }
}
