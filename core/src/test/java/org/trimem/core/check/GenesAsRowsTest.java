package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenesAsRowsTest {
    private static Draft table(String title, IntFunction<String> label) {
        return new Draft(300).text(title, label).noise("v", 8);
    }

    private static String withId(String title, IntFunction<String> label) {
        return table(title, label).roles(data -> data.withId(title)).warnings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ENSG00000%06d.4", "%d_s_at", "OTU_%d", "cg%08d", "ZNF%d"})
    void rowsWithTheNamesOfFeaturesSuggestTurning(String format) {
        assertThat(withId("", format::formatted)).contains("--transpose");
    }

    @Test
    void soDoesATitleOfGenesOrAHeaderOfSamples() {
        assertThat(table("Gene.Symbol", row -> "a" + row).warnings()).contains("--transpose");
        assertThat(new Draft(300).noise("GSM1000", 8).warnings()).contains("--transpose");
    }

    @Test
    void aTableThatWasTurnedDrawsNothingThoughItsIdKeepsTheTitle() {
        assertThat(withId("gene", row -> "sample" + row)).isEmpty();
    }

    @Test
    void aRegressionOnGenesAndACategoryOfGenesDrawNothing() {
        assertThat(table("gene", row -> "ZNF" + row).response("v0").warnings()).isEmpty();
        assertThat(table("gene", row -> "ZNF" + row % 6).warnings()).isEmpty();
    }
}
