package org.trimem.distribution.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMembers;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.ThresholdPolicy;

/** The layers, as rules about main code. */
final class Rules {
    /** Each module's package, and those of ours that it may use beside its own. */
    static final Map<String, List<String>> LAYERS = Map.ofEntries(
            Map.entry("api", List.of()),
            Map.entry("numerics", List.of()),
            Map.entry("aggregators", List.of("api", "numerics")),
            Map.entry("model.gmm", List.of("api", "numerics")),
            Map.entry("model.mor", List.of("api", "numerics")),
            Map.entry("model.missing", List.of("api", "numerics")),
            Map.entry("core", List.of("api", "numerics")),
            Map.entry("io", List.of("api")),
            Map.entry("cli", List.of("api", "core", "io")),
            Map.entry("testkit", List.of("api", "core", "io")),
            Map.entry("reader.hdf5", List.of("api", "io")),
            Map.entry("reader.parquet", List.of("api", "io")));

    static final ArchRule API_STANDS_ALONE = classes()
            .that()
            .resideInAPackage("org.trimem.api..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage("org.trimem.api..", "java..", "org.jspecify..");

    static final ArchRule NO_CYCLES =
            slices().matching("org.trimem.(**)").should().beFreeOfCycles();

    static final ArchRule GUICE_IN_ONE_PACKAGE = noClasses()
            .that()
            .resideOutsideOfPackage("org.trimem.core.wiring")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("com.google.inject..", "jakarta.inject..");

    /** A plugin may delegate to another, and the test kit tries them. */
    static final ArchRule ONLY_THE_ENGINE_AGGREGATES_AND_THRESHOLDS = noClasses()
            .that()
            .resideOutsideOfPackages("org.trimem.core.engine", "org.trimem.testkit")
            .and()
            .areNotAssignableTo(Aggregator.class)
            .and()
            .areNotAssignableTo(ThresholdPolicy.class)
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "an aggregator or a policy is put to work",
                    access -> Set.of("aggregate", "aggregateRows", "apply", "cutoff")
                                    .contains(access.getName())
                            && (access.getTargetOwner().isAssignableTo(Aggregator.class)
                                    || access.getTargetOwner().isAssignableTo(ThresholdPolicy.class))));

    static final ArchRule OJALGO_IN_NUMERICS = noClasses()
            .that()
            .resideOutsideOfPackage("org.trimem.numerics..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.ojalgo..");

    private static final DescribedPredicate<JavaClass> EXPORTED = resideInAnyPackage(
            "org.trimem.api..", "org.trimem.core", "org.trimem.io", "org.trimem.io.spi", "org.trimem.testkit");

    static final ArchRule SIGNATURES_SHOW_ONLY_THE_API = noMembers()
            .that()
            .areDeclaredInClassesThat(EXPORTED)
            .and()
            .areDeclaredInClassesThat()
            .arePublic()
            .and()
            .haveModifier(JavaModifier.PUBLIC)
            .should(ArchConditions.be(DescribedPredicate.<JavaMember>describe(
                    "showing Guice, ojAlgo or a hidden package",
                    member -> member.getAllInvolvedRawTypes().stream()
                            .anyMatch(resideInAnyPackage("com.google..", "org.ojalgo..", "org.trimem..")
                                    .and(DescribedPredicate.not(EXPORTED))))));

    static final ArchRule ONLY_THE_COMMAND_LINE_PRINTS = noClasses()
            .that()
            .resideOutsideOfPackage("org.trimem.cli..")
            .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS);

    static final ArchRule ONLY_THE_COMMAND_LINE_EXITS = noClasses()
            .that()
            .resideOutsideOfPackage("org.trimem.cli..")
            .should()
            .callMethod(System.class, "exit", int.class)
            .orShould()
            .callMethod(Runtime.class, "exit", int.class)
            .orShould()
            .callMethod(Runtime.class, "halt", int.class);

    static final ArchRule NO_DESERIALIZATION =
            noClasses().should().dependOnClassesThat().areAssignableTo("java.io.ObjectInput");

    private Rules() {}

    static ArchRule layer(String module) {
        String[] allowed = Stream.concat(Stream.of(module), LAYERS.get(module).stream())
                .map(name -> "org.trimem." + name + "..")
                .toArray(String[]::new);
        return noClasses()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.trimem..").and(DescribedPredicate.not(resideInAnyPackage(allowed))));
    }
}
