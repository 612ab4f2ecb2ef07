package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.notes;
import static org.trimem.io.Fixtures.read;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

/** In a transposed file, only the samples may become rows. */
class AnnotationTest {
    private static final TableReader TRANSPOSING = Tables.reader().withTranspose(true);

    static Stream<Arguments> margins() {
        return Stream.of(
                Arguments.of(
                        "symbol,Entrez_Gene_Id,", (IntFunction<String>) j -> "g" + j + "," + (j * 37 % 11) + ",", true),
                Arguments.of(
                        "symbol,code,", (IntFunction<String>) j -> "g" + j + "," + (900 + j * 37 % 41) + ",", false),
                Arguments.of("symbol,code,", (IntFunction<String>) j -> "g" + j + "," + (1000 + 3 * j) + ",", true),
                Arguments.of("symbol,remark,", (IntFunction<String>) j -> "g" + j + ",na,", true),
                Arguments.of(
                        "symbol,remark,",
                        (IntFunction<String>) j -> "g" + j + (j % 3 == 0 ? ",a kinase," : ",,"),
                        true),
                Arguments.of(
                        "symbol,score,family,", (IntFunction<String>) j -> "g" + j + "," + j % 4 + ".5,kinase,", true),
                Arguments.of(
                        "row ID,row m/z,row retention time,",
                        (IntFunction<String>) j -> j * 7 % 23 + ",181.07,2.5,",
                        true),
                Arguments.of("feature_id,", (IntFunction<String>) j -> j * 7 % 23 + ",", true),
                Arguments.of("locus,", (IntFunction<String>) j -> 5000 + 13 * j + ",", true));
    }

    @ParameterizedTest
    @MethodSource("margins")
    void whatLiesBeforeTheSamplesIsLeftOut(String names, IntFunction<String> cells, boolean counts) {
        Dataset table = read(TRANSPOSING, matrix(names, cells, counts, "", ""));

        assertThat(ids(table)).containsExactly("s1", "s2", "s3", "s4", "s5", "s6");
        assertThat(table.columns()).hasSize(20).allMatch(Column.Numbers.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {",taxonomy|,k__Bacteria", ",Mean,SD|,5.5,1.2", ",Total|,99"})
    void whatFollowsTheSamplesIsLeftOutWithANote(String names, String cells) {
        Dataset table = read(TRANSPOSING, matrix("gene,", j -> "g" + j + ",", true, names, cells));

        assertThat(ids(table)).containsExactly("s1", "s2", "s3", "s4", "s5", "s6");
        assertThat(notes(table)).contains("annotation", names.split(",", 0)[1]);
    }

    @Test
    void aSampleIsKeptThoughItStartsWithGapsOrIsSortedOrIsCalledMax() {
        String late = "gene,s0,s1,Max\n" + "g,NA,1,2\n".repeat(300) + "h,5,1,2\n";
        String sorted = "gene,s0,s1,Max\n"
                + IntStream.range(0, 20)
                        .mapToObj(j -> "g" + j + "," + 10 * j + "," + (10 * j + j * 7 % 30) + "," + 9 * j + "\n")
                        .collect(Collectors.joining());

        assertThat(ids(read(TRANSPOSING, late))).containsExactly("s0", "s1", "Max");
        assertThat(ids(read(TRANSPOSING, sorted))).containsExactly("s0", "s1", "Max");
    }

    @Test
    void anyColumnCanBeLeftOutByName() {
        Dataset table = read(
                TRANSPOSING.withoutSamples(List.of("S3", "gene", "g1")),
                matrix("gene,", j -> "g" + j + ",", true, "", ""));

        assertThat(ids(table)).containsExactly("s1", "s2", "s4", "s5", "s6");
        assertThat(table.withoutColumns(List.of("S3", "gene", "g1")).columns()).hasSize(19);
    }

    private static String matrix(String before, IntFunction<String> cells, boolean counts, String after, String last) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(before + "s1,s2,s3,s4,s5,s6" + after + "\n");
        for (int j = 0; j < 20; j++) {
            String values = random.ints(6, 0, 500)
                    .mapToObj(value -> counts ? "" + value : value + ".25")
                    .collect(Collectors.joining(","));
            text.append(cells.apply(j)).append(values).append(last).append('\n');
        }
        return text.toString();
    }
}
