package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.api.WildCell;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.distribution.study.Invocation;
import org.trimem.io.ModelFiles;

class WildCellsTest {
    private static final int ROWS = 300;
    private static final int COLUMNS = 30;

    private final Random random = new Random(1);
    private final double[][] x = new double[ROWS][COLUMNS];
    private final double[] y = new double[ROWS];

    @TempDir
    private Path folder;

    /** Each column is correlated at 0.9 with the one before it, and two of them give the response. */
    WildCellsTest() {
        for (int i = 0; i < ROWS; i++) {
            for (int j = 0; j < COLUMNS; j++) {
                x[i][j] = j == 0 ? random.nextGaussian() : 0.9 * x[i][j - 1] + Math.sqrt(0.19) * random.nextGaussian();
            }
            y[i] = 2 * x[i][5] - x[i][20] + 0.2 * random.nextGaussian();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void plantedCellsAreListedWithWhatTheyHeldAndTheirRowsStay(String model) {
        List<Tuple> planted = new ArrayList<>();
        List<Double> truths = new ArrayList<>();
        for (int i = 0; i < ROWS; i += 2) {
            int j = random.nextInt(COLUMNS);
            planted.add(Tuple.tuple(i + 1, "x" + (j + 1)));
            truths.add(x[i][j]);
            x[i][j] = (random.nextBoolean() ? 1 : -1) * random.nextDouble(8, 15);
        }
        Dataset data = model.equals("gmm") ? Dataset.ofRows(x) : Dataset.ofRows(x, y);
        FittedModel fit = Trimem.model(model).components(1).fit(data);
        List<WildCell> cells = fit.clean(data).wildCells();

        assertThat(cells).extracting(WildCell::row, WildCell::column).isEqualTo(planted);
        assertThat(IntStream.range(0, cells.size())
                        .mapToDouble(c -> Math.abs(cells.get(c).expected() - truths.get(c)))
                        .average()
                        .orElseThrow())
                .isLessThan(0.35);
        assertThat(fit.outliers()).hasSizeLessThan(3);
        assertThat(fit.predict(data).rows()).allMatch(row -> row.wildCells() == row.row() % 2);
    }

    @Test
    void aWildCellInANewRowIsAHoleToASavedModelAndRaisesItsScore() throws IOException {
        FitResult fitted = Trimem.model("missing").fit(Dataset.ofRows(x, y)).result();
        FitResult saved = ModelFiles.read(Files.writeString(folder.resolve("model.json"), ModelFiles.toJson(fitted)));
        double[][] rows = {x[0].clone(), x[0].clone()};
        rows[0][5] = 1e6;
        rows[1][5] = Double.NaN;
        List<RowResult> results =
                Plugins.installed().restore(saved).predict(Dataset.ofRows(rows)).rows();

        assertThat(results).extracting(RowResult::wildCells).containsExactly(1, 0);
        assertThat(results.get(0).predicted()).isEqualTo(results.get(1).predicted());
        assertThat(results.get(0).outlierScore()).isGreaterThan(results.get(1).outlierScore() + 2);
    }

    @Test
    void damagedRelativesAreRefusedInOneLine() throws IOException {
        String json = ModelFiles.toJson(
                Trimem.model("missing").fit(Dataset.ofRows(x, y)).result());
        Path model =
                Files.writeString(folder.resolve("model.json"), json.replaceFirst("(\\(relatives\\)\": \\[)", "$1 3,"));
        FittedModel fit = Plugins.installed().restore(ModelFiles.read(model));

        assertThatThrownBy(() -> fit.predict(Dataset.ofRows(x)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void longTailsSparseColumnsAndTheMarksOfASmallGroupAreNotWild() {
        for (int i = 0; i < ROWS; i++) {
            x[i][0] = Math.exp(random.nextGaussian());
            x[i][1] = i % 30 == 0 ? 1 + random.nextInt(4) : 0;
            x[i][2] = random.nextGaussian() + (i < 9 ? 10 : 0);
            x[i][3] = random.nextGaussian() - (i < 9 ? 3 : 0);
        }
        x[100][0] = 5000;
        Dataset data = Dataset.ofRows(x, y);

        assertThat(Trimem.model("missing").fit(data).clean(data).wildCells())
                .extracting(WildCell::row, WildCell::column, WildCell::value)
                .containsExactly(Tuple.tuple(101, "x1", 5000.0));
    }

    @Test
    void aStrayValueInADummyIsWild() {
        Arrays.stream(x).forEach(row -> row[0] = row[0] > 0.5 ? 1 : 0);
        x[4][0] = 2.7;
        Dataset data = Dataset.ofRows(x, y);

        assertThat(Trimem.model("missing").fit(data).clean(data).wildCells())
                .extracting(WildCell::value)
                .containsExactly(2.7);
    }

    @Test
    void aRowThatIsWildThroughoutIsFlaggedAndKeepsItsCells() {
        Arrays.setAll(x[7], j -> 20 * random.nextGaussian());
        Dataset data = Dataset.ofRows(x, y);
        FittedModel fit = Trimem.model("missing").fit(data);

        assertThat(fit.outliers()).contains(8);
        assertThat(fit.clean(data).wildCells()).isEmpty();
    }

    @Test
    void cellsStayWhenKeptAndWithNoTrimUnlessAsked() {
        x[0][12] = 100;
        Dataset data = Dataset.ofRows(x, y);
        Trimem plan = Trimem.model("missing");

        assertThat(List.of(plan.wildCells("keep"), plan.trim(0), plan.trim(0).wildCells("auto")))
                .extracting(each -> each.fit(data).clean(data).wildCells().size())
                .containsExactly(0, 0, 1);
        assertThatThrownBy(() -> plan.wildCells("drop"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("auto or keep");
    }

    @Test
    void theCleanedTableDiffersOnlyInItsHolesAndWildCells() throws IOException {
        List<String> lines = new ArrayList<>(List.of("wild_cells,y,a,b,site,batch"));
        for (int i = 0; i < ROWS; i++) {
            String a = i == 0 ? "999" : i == 1 ? "" : Double.toString(x[i][5]);
            lines.add(String.join(
                    ",",
                    "r" + i,
                    "" + y[i],
                    a,
                    "" + x[i][6],
                    i % 3 == 0 ? "north" : "south",
                    i == 5 ? "" : "" + i % 7));
        }
        Path table = Files.write(folder.resolve("table.csv"), lines);
        Path cells = folder.resolve("cells.csv");
        Path cleaned = folder.resolve("cleaned.csv");
        Path rows = folder.resolve("rows.csv");
        Invocation.succeeding(
                "fit %s --model missing --response y --id wild_cells --ignore batch --cells %s --cleaned %s --rows %s",
                table, cells, cleaned, rows);

        List<String> written = Files.readAllLines(cleaned);
        assertThat(written.get(0)).isEqualTo(lines.get(0));
        assertThat(written.subList(3, written.size())).isEqualTo(lines.subList(3, lines.size()));
        String expected = written.get(1).split(",", -1)[2];
        assertThat(Double.parseDouble(expected)).isCloseTo(0.9 * x[0][6], within(0.2));
        assertThat(Double.parseDouble(written.get(2).split(",", -1)[2])).isCloseTo(0.9 * x[1][6], within(0.2));
        assertThat(Files.readAllLines(cells)).containsExactly("row,column,value,expected", "1,a,999," + expected);
        assertThat(Files.readAllLines(rows).get(0))
                .startsWith("row,wild_cells,")
                .endsWith(",wild_cells_2,reason");
    }
}
