package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.core.table.Designs;

class RepeatedMeasuresTest {
    private final Random random = new Random(2);

    /** Five rows for each of 40 or more subjects, whose share of each column's variance is that correlation. */
    private Draft visits(int rows, double correlation) {
        Draft table = new Draft(rows);
        double[][] subjects = Designs.normal(rows / 5, 5, 3);
        for (int j = 0; j < subjects.length; j++) {
            double[] own = subjects[j];
            table.numbers(
                    "v" + j,
                    row -> Math.sqrt(correlation) * own[row % own.length]
                            + Math.sqrt(1 - correlation) * random.nextGaussian());
        }
        return table.response("v0");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 50_000})
    void subjectsWhoseRowsAreAlikeAreNamedHoweverFarApartTheseLie(int rows) {
        Draft table = visits(rows, 0.6).text("PatientID", row -> "p" + row % (rows / 5));
        assertThat(table.warnings()).contains("--subject PatientID.");
        assertThat(table.roles(data -> data.withSubject("PatientID")).warnings())
                .isEmpty();
    }

    @Test
    void subjectsMayBeNumberedOrBeTheId() {
        assertThat(visits(200, 0.6).numbers("mouse", row -> 101 + row % 40).warnings())
                .contains("--subject mouse.");
        assertThat(visits(200, 0.6)
                        .text("id", row -> "p" + row % 40)
                        .roles(data -> data.withId("id"))
                        .warnings())
                .contains("--subject id.");
    }

    @Test
    void underAnyOtherNameOnlyReplicatesCount() {
        assertThat(visits(200, 0.99).text("tank", row -> "t" + row % 40).warnings())
                .contains("--subject tank.");
        assertThat(visits(200, 0.6).text("district", row -> "d" + row % 40).warnings())
                .isEmpty();
    }

    @Test
    void independentRowsDrawNothing() {
        assertThat(visits(200, 0).text("subject", row -> "p" + row % 40).warnings())
                .isEmpty();
        assertThat(visits(200, 0.6).text("subject", row -> "p" + row).warnings())
                .isEmpty();
    }
}
