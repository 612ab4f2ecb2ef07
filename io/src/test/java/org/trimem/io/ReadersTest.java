package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.content;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.Worksheet;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

class ReadersTest {
    private static final List<String> NAMES = List.of("dose", "größe", "weight (kg)", "a,b", "x;y", "Solar.R", "2nd");
    private static final List<String> WORDS =
            List.of("north", "São Paulo", "Paris, TX", "a;b", "5\" disk", "two\nlines");

    @Provide
    Arbitrary<Spelling> spellings() {
        return Spelling.any();
    }

    /** Two to six columns of numbers with holes, and perhaps one of text. No row is empty. */
    @Provide
    Arbitrary<Dataset> tables() {
        return Arbitraries.longs().map(seed -> table(new Random(seed)));
    }

    @Property(seed = "1", tries = 1000)
    void tableInAnyDialectReadsBackEqual(@ForAll("tables") Dataset table, @ForAll("spellings") Spelling spelling)
            throws IOException {
        Dataset copy = read(spelling.write(table));

        assertThat(content(copy)).isEqualTo(content(table));
        assertThat(copy.id().isPresent()).isEqualTo(spelling.habits().contains(Spelling.Habit.ROW_NAMES));
    }

    @Property(seed = "2", tries = 40)
    void tableInAWorkbookReadsBackEqual(@ForAll("tables") Dataset table) throws IOException {
        assertThat(content(read(workbook(table)))).isEqualTo(content(table));
    }

    @Property(seed = "3", tries = 1000)
    void damagedTextGivesATableOrOurOwnError(
            @ForAll("tables") Dataset table,
            @ForAll("spellings") Spelling spelling,
            @ForAll long seed,
            @ForAll boolean transpose)
            throws IOException {
        byte[] damaged = Damage.to(spelling.write(table), seed);

        Damage.assertSurvived(() -> read(Tables.reader().withTranspose(transpose), damaged));
    }

    @Property(seed = "4", tries = 500)
    void damagedArrayGivesATableOrOurOwnError(@ForAll long seed, @ForAll boolean fortranOrder) {
        byte[] damaged = Damage.to(NpyFiles.ofDoubles(fortranOrder, "(2, 2)", 1, 2, 3, 4), seed);

        Damage.assertSurvived(() -> read(damaged));
    }

    @Property(seed = "5", tries = 100)
    void damagedWorkbookGivesItsOwnTableOrOurOwnError(@ForAll("tables") Dataset table, @ForAll long seed)
            throws IOException {
        byte[] damaged = Damage.to(workbook(table), seed);

        Damage.assertSurvived(() -> assertThat(content(read(damaged))).isEqualTo(content(table)));
    }

    private static Dataset table(Random random) {
        int rows = 2 + random.nextInt(12);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        List<Column> columns = new ArrayList<>();
        columns.add(
                new Column.Numbers(names.remove(0), random.doubles(rows, -1, 1).toArray()));
        for (int more = 1 + random.nextInt(5); more > 0; more--) {
            columns.add(new Column.Numbers(
                    names.remove(0),
                    IntStream.range(0, rows).mapToDouble(i -> cell(random)).toArray()));
        }
        if (random.nextBoolean()) {
            columns.add(new Column.Text(
                    names.remove(0),
                    random.ints(rows, 0, WORDS.size()).mapToObj(WORDS::get).toList()));
        }
        Collections.shuffle(columns, random);
        return Dataset.of(columns);
    }

    private static double cell(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> NaN;
            case 1 -> random.nextInt(-50, 5_000);
            case 2 -> random.nextInt(100_000) / 1000.0;
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
        };
    }

    private static byte[] workbook(Dataset table) throws IOException {
        List<Map.Entry<String, List<?>>> columns = content(table);
        return Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Table");
            Workbooks.fill(sheet, 0, 0, names(table));
            for (int j = 0; j < columns.size(); j++) {
                for (int i = 0; i < table.rows(); i++) {
                    Object cell = columns.get(j).getValue().get(i);
                    if (!cell.equals(NaN)) {
                        Workbooks.fill(sheet, i + 1, j, List.of(cell));
                    }
                }
            }
        });
    }
}
