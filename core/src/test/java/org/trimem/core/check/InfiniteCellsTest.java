package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class InfiniteCellsTest {
    private Draft table(IntToDoubleFunction dose) {
        return new Draft(100).noise("v", 3).numbers("dose", dose);
    }

    @Test
    void logarithmsOfZeroAreNamedInAColumnAndInTheResponse() {
        Draft table = table(row -> Math.log(row % 4));
        assertThat(table.warnings()).contains("\"dose\" are infinite").doesNotContain("v0");
        assertThat(table.response("dose").warnings()).contains("\"dose\" are infinite");
    }

    @Test
    void gapsAndAFewInfiniteCellsDrawNothing() {
        assertThat(table(row -> row % 4 == 0 ? Double.NaN : row % 7).warnings()).isEmpty();
        assertThat(table(row -> Math.log(row % 50)).warnings()).isEmpty();
    }
}
