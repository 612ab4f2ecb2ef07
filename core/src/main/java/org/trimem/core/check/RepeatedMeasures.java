package org.trimem.core.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.OrderStatistics;

/** Finds a column of subjects, each of which has a few rows that are alike. */
final class RepeatedMeasures implements Check {
    /** Fewer levels are more likely treatments or classes. */
    private static final int FEWEST_SUBJECTS = 8;

    /** The rows of a subject, on average. With fewer, most rows are independent; with more, they are the units, as cells are. */
    private static final double FEWEST_ROWS = 1.5, MOST_ROWS = 50;

    /** With five rows for each subject, this intraclass correlation nearly doubles an estimate's variance. */
    private static final double HARMFUL = 0.2;

    /** A column whose name says nothing must explain this much of most columns, which a category does not. */
    private static final double REPLICATES = 0.9;

    /** It takes this many columns to tell replicates from a category with a strong effect. */
    private static final int FEWEST_COLUMNS = 3;

    /** How many standard errors make a correlation more than chance. */
    private static final double EVIDENT = 4;

    /** An odd constant that spreads similar hash codes evenly. */
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    @Override
    public Optional<String> warning(CheckedTable table) {
        if (table.hasSubjects()) {
            return Optional.empty();
        }
        Stream<Key> numbered = table.outerColumns()
                .filter(column -> table.isMeasurement(column) && Vocabulary.SUBJECT.has(table.name(column)))
                .mapToObj(column -> Key.of(table.name(column), table.raw().column(column)));
        return Stream.concat(table.texts().map(Key::of), numbered)
                .filter(key -> namesSubjects(key, table))
                .findFirst()
                .map(key -> "Column \"" + key.name()
                        + "\" has several rows for each of its values, and these are alike,"
                        + " but were fitted as independent. If they are repeated measures, pass --subject " + key.name()
                        + ".");
    }

    private static boolean namesSubjects(Key key, CheckedTable table) {
        int[] rows = ofSomeSubjects(key);
        Key.Levels subjects = key.levels(Arrays.stream(rows));
        if (subjects.count() < FEWEST_SUBJECTS
                || rows.length < FEWEST_ROWS * subjects.count()
                || rows.length > MOST_ROWS * subjects.count()) {
            return false;
        }
        TableDesign sample = table.raw().subset(rows);
        int[] others = Arrays.stream(table.someMeasurements())
                .filter(column -> !table.name(column).equals(key.name()))
                .toArray();
        double[] correlations = CheckedTable.cells(sample, others).stream()
                .mapToDouble(cells -> intraclassCorrelation(cells, subjects))
                .toArray();
        double typical = others.length == 0 ? 0 : new OrderStatistics(correlations).median();
        if (!Vocabulary.SUBJECT.has(key.name())) {
            return others.length >= FEWEST_COLUMNS && typical > REPLICATES;
        }
        return (table.response().isPresent() ? intraclassCorrelation(sample.response(), subjects) : typical) > HARMFUL;
    }

    /** All the rows of a sample of the subjects. A sample of the rows would tear the subjects apart. */
    private static int[] ofSomeSubjects(Key key) {
        int stride = 1 + key.rows() / CheckedTable.SAMPLED_ROWS;
        return IntStream.range(0, key.rows())
                .filter(row -> ((key.cell().apply(row).hashCode() * SPREAD) >>> Integer.SIZE) % stride == 0)
                .filter(row -> !key.isGap(row))
                .limit(2L * CheckedTable.SAMPLED_ROWS)
                .toArray();
    }

    /** One less the mean square within subjects over that of all the cells; 0 if chance explains it. */
    private static double intraclassCorrelation(double[] cells, Key.Levels subjects) {
        Moments all = new Moments();
        Moments[] own = Stream.generate(Moments::new).limit(subjects.count()).toArray(Moments[]::new);
        for (int i = 0; i < cells.length; i++) {
            if (Double.isFinite(cells[i])) {
                all.add(cells[i]);
                own[subjects.ofRow()[i]].add(cells[i]);
            }
        }
        double total = all.freedom();
        double within = Arrays.stream(own).mapToDouble(Moments::freedom).sum();
        double correlation =
                1 - Arrays.stream(own).mapToDouble(Moments::squares).sum() / within / (all.squares() / total);
        double error = Math.sqrt(2 * (total - within) / (within * total));
        return correlation > Math.min(REPLICATES, EVIDENT * error) ? correlation : 0;
    }
}
