package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LongTableTest {
    private final Random random = new Random(2);

    /** Twelve genes for each of 30 samples. */
    private Draft melted() {
        return new Draft(360)
                .text("gene", row -> "g" + row % 12)
                .numbers("plate", row -> 201 + Math.floorDiv(row, 12))
                .numbers("signal", row -> random.nextGaussian());
    }

    @Test
    void theKeysAndTheValueAreNamedInTheOrderOfTheOption() {
        assertThat(melted().warnings()).contains("--wide plate,gene,signal.").hasLineCount(1);
    }

    @Test
    void aSampleMayHaveLabelsAndAResponse() {
        Draft table = melted().text("arm", row -> row < 180 ? "drug" : "placebo")
                .numbers("y", row -> Math.sin(Math.floorDiv(row, 12)));
        assertThat(table.response("y").warning(new LongTable())).contains("--wide plate,gene,signal.");
    }

    @Test
    void aDesignedExperimentAndAPanelDrawNothing() {
        assertThat(melted().numbers("y", row -> random.nextGaussian())
                        .response("y")
                        .warnings())
                .isEmpty();
        assertThat(melted().noise("v", 2).warnings()).isEmpty();
    }

    @Test
    void unrelatedCategoriesDrawNothing() {
        Draft table = new Draft(200)
                .text("city", row -> "c" + random.nextInt(40))
                .text("job", row -> "j" + random.nextInt(20))
                .noise("v", 1);
        assertThat(table.warnings()).isEmpty();
    }
}
