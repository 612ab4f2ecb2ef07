package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.RowResult;

class RowsFilesTest {
    @Test
    void mixtureOfRegressionsFillsEveryColumn() {
        List<RowResult> rows = List.of(
                new RowResult(1, "a,b", List.of(0.25, 0.75), false, 0.5, OptionalDouble.of(2), List.of(1.0, 3.0)),
                new RowResult(2, null, List.of(1.0, 0.0), true, NaN, OptionalDouble.of(NaN), List.of(4.0, 1e-9)));

        assertThat(written(rows, "plot")).isEqualTo("""
                row,plot,component,probability_1,probability_2,outlier,outlier_score,predicted,predicted_1,predicted_2,wild_cells,reason
                1,"a,b",2,0.25,0.75,false,0.5,2.0,1.0,3.0,0,
                2,,1,1.0,0.0,true,,,4.0,1.0E-9,0,
                """);
    }

    @Test
    void clusteringWithoutAnIdHasNeitherIdNorPredictions() {
        assertThat(written(List.of(row(null)), null))
                .isEqualTo(
                        "row,component,probability_1,outlier,outlier_score,wild_cells,reason\n1,1,1.0,false,0.0,0,\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "-1e1+A1"})
    void nameOrIdThatStartsLikeAFormulaStaysText(String text) {
        assertThat(written(List.of(row(text)), text))
                .startsWith("row,'" + text + ",")
                .contains("\n1,'" + text + ",");
    }

    @Test
    void signedNumberStaysFitForJoining() {
        assertThat(written(List.of(row("-12")), "plot")).contains("\n1,-12,");
    }

    @Test
    void controlCharactersInAnIdAreShownAsEscapes() {
        assertThat(written(List.of(row("a\u001B\r=1")), "plot")).contains("\n1,a\\u001b\\r=1,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Row", "probability_1"})
    void idWithoutANameOfItsOwnIsCalledId(String name) {
        assertThat(written(List.of(row("a")), name)).startsWith("row,id,component,");
    }

    @Test
    void failureToWriteIsRefused() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertRefused(() -> RowsFiles.write(List.of(row("a")), null, closed)).contains("cannot be written");
    }

    private static RowResult row(@Nullable String id) {
        return new RowResult(1, id, List.of(1.0), false, 0, OptionalDouble.empty(), List.of());
    }

    private static String written(List<RowResult> rows, @Nullable String idName) {
        StringWriter out = new StringWriter();
        RowsFiles.write(rows, idName, out);
        return out.toString();
    }
}
