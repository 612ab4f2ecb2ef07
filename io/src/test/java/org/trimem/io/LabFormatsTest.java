package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.annotation;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;

class LabFormatsTest {
    static final String PROTEINS = """
            Protein IDs\tPeptides a\tIntensity\tIntensity a\tIntensity b\tLFQ intensity a\tLFQ intensity b\tReverse\tPotential contaminant\tid
            P1;P9\t3\t30\t10\t20\t11\t21\t\t\t0
            CON__P2\t4\t70\t30\t40\t31\t41\t\t\t1
            P3\t5\t50\t50\t0\t51\t0\t\t\t2
            P4\t6\t130\t60\t70\t61\t71\t+\t\t3
            P5\t7\t170\t80\t90\t81\t91\t\t+\t4
            """;

    static Stream<TableReader> readers() {
        return Stream.of(
                Tables.reader(),
                Tables.reader().withTranspose(true),
                Tables.reader().withId("sample"));
    }

    @ParameterizedTest
    @MethodSource("readers")
    void maxQuantGivesEachSamplesRealProteinsWithZerosAsGaps(TableReader reader) {
        Dataset table = read(reader, PROTEINS);

        assertThat(ids(table)).containsExactly("a", "b");
        assertThat(names(table)).containsExactly("P1;P9", "P3");
        assertThat(numbers(table, "P3")).containsExactly(51, NaN);
        assertThat(notes(table)).contains("LFQ intensity", "3 lines");
    }

    @Test
    void maxQuantWithoutLfqGivesItsIntensitiesHoweverItWasSavedAgain() {
        String saved =
                PROTEINS.replace("LFQ intensity", "Score").replace(' ', '.').replace('\t', ',');

        assertThat(numbers(read(saved), "P1;P9")).containsExactly(10, 20);
    }

    @Test
    void maxQuantCanLoseASampleOrStayAsStored() {
        assertThat(ids(read(Tables.reader().withoutSamples(List.of("a")), PROTEINS)))
                .containsExactly("b");
        assertThat(numbers(read(Tables.reader().withTranspose(false), PROTEINS), "Intensity b"))
                .containsExactly(20, 40, 0, 70, 90);
    }

    @ParameterizedTest
    @ValueSource(strings = {"N_unmapped", "__no_feature", "X__ambiguous", "alignment_not_unique"})
    void aCountersTallyIsNoGeneWhereverItStands(String tally) {
        String first = "gene,s1,s2\n" + tally + ",90,80\nA,1,2\nB,3,4\n";
        String last = "gene,s1,s2\nA,1,2\nB,3,4\n" + tally + ",90,80\n";
        TableReader turning = Tables.reader().withTranspose(true);

        for (Dataset table :
                List.of(read(turning, first), read(turning, last), read("A," + tally + ",B\n1,90,3\n2,80,4\n"))) {
            assertThat(names(table)).containsExactly("A", "B");
            assertThat(annotation(table, tally)).containsExactly(90.0, 80.0);
        }
        assertThat(numbers(read(first), "s1")).containsExactly(1, 3);
        assertThat(notes(read(first))).contains(tally, "--transpose");
    }

    @Test
    void anOrdinaryWordAloneIsNoTally() {
        Dataset table = read("clear,ambiguous\n1,2\n3,4\n");

        assertThat(names(table)).containsExactly("clear", "ambiguous");
        assertThat(notes(table)).isEmpty();
    }
}
