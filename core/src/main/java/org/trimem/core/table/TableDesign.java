package org.trimem.core.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Column;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.core.scan.CellTransform;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.Shifts;
import org.trimem.core.scan.ThreadedScan;
import org.trimem.core.scan.View;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** A view of a table's numbers: some of its rows and columns, standardised as they are read. */
public final class TableDesign implements Design {
    private final Encoded table;
    private final View view;
    private final Units units;
    private final @Nullable Mask mask;
    private final RowKeys keys;
    private final @Nullable CellFunction function;

    private TableDesign(Encoded table, RowKeys keys, View view, Units units, @Nullable Mask mask) {
        this(table, keys, view, units, mask, null);
    }

    private TableDesign(
            Encoded table, RowKeys keys, View view, Units units, @Nullable Mask mask, @Nullable CellFunction function) {
        this.function = function;
        this.keys = keys;
        this.table = table;
        this.view = view;
        this.units = units;
        this.mask = mask;
    }

    /** Every row, with the cells as they are. */
    public static TableDesign raw(Encoded table) {
        return new TableDesign(
                table,
                new RowKeys(() -> raw(table)),
                View.raw(table.units().columns().size()),
                table.units(),
                null);
    }

    /** This raw design under the transform that those units name, if any. They have a variable for each stored column. */
    public TableDesign transformed(Units others) {
        List<Variable> variables = others.columns();
        return variables.stream().allMatch(variable -> variable.logarithm() == null)
                ? this
                : new TableDesign(
                        table,
                        keys,
                        view.transformed(new CellTransform(variables, Depths.factors(raw(table), variables))),
                        others,
                        null);
    }

    /** This design, which has every stored column and is not yet standardised, with those shifts taken off its cells. */
    public TableDesign less(Shifts shifts) {
        CellTransform first = Objects.requireNonNullElseGet(
                view.logarithms(), () -> new CellTransform(units.columns(), new double[0]));
        return new TableDesign(table, keys, view.transformed(first.less(shifts)), units, mask);
    }

    /** Where one of these columns is stored. */
    public int place(int column) {
        return view.places()[column];
    }

    /** The logarithm of each row's depth over the mean depth; empty unless the cells are transformed counts. */
    public double[] logDepths() {
        CellTransform logarithms = view.logarithms();
        return logarithms == null || !logarithms.hasDepths()
                ? new double[0]
                : IntStream.range(0, rows())
                        .mapToDouble(i -> -Math.log(logarithms.rowFactor(tableRow(i))))
                        .toArray();
    }

    /** A value of one row and column, as a cell of the table: at that row's depth, if it is a count. */
    public double inTableUnits(double value, int column, int row) {
        Variable variable = units.column(column);
        Variable.Logarithm logarithm = variable.logarithm();
        CellTransform logarithms = view.logarithms();
        if (logarithms == null) {
            return variable.toTable(value);
        }
        double cell = variable.centre()
                + variable.scale() * value
                + logarithms.shifts().of(place(column), tableRow(row));
        return logarithm == null ? cell : logarithm.inverse(cell, logarithms.rowFactor(tableRow(row)));
    }

    /**
     * The positions of at most that many of these rows, in a random order that their content decides. So the rows' own order
     * does not matter, a few rows more change little, and the first of a sample are a sample too.
     */
    public int[] sampledRows(int most) {
        return keys.first(this, most);
    }

    /** The same, among the rows that pass a test. */
    public int[] sampledRows(IntPredicate test, int most) {
        int[] passing = IntStream.range(0, rows()).filter(test).toArray();
        return Arrays.stream(subset(passing).sampledRows(most))
                .map(p -> passing[p])
                .toArray();
    }

    /** A {@linkplain #sampledRows(int) sample} of at most that many of these rows; all of them as they are, if they are no more. */
    public TableDesign sample(int most) {
        return rows() <= most ? this : subset(sampledRows(most));
    }

    /** At most that many of those columns, in rising order. Their names decide which, so their own order does not. */
    public int[] sampledColumns(int[] among, int most) {
        double[] salts = Arrays.stream(among)
                .mapToDouble(j -> (double) RowKeys.salt(units.column(j)))
                .toArray();
        return Arrays.stream(Vectors.largest(salts, most)).map(p -> among[p]).toArray();
    }

    /** Each row's sum of absolute cells, to single precision, which rounding in another order of the columns leaves alone. */
    public double[] lengths() {
        double[] sums = ColumnPasses.sumByRow(this, 1, (column, cells, totals) -> {
            double[] values = cells.values();
            for (int p = 0; p < values.length; p++) {
                values[p] = Double.isNaN(values[p]) ? 0 : Math.abs(values[p]);
            }
            cells.addTo(totals[0]);
        })[0];
        Arrays.setAll(sums, i -> (float) sums[i]);
        return sums;
    }

    /** A table of columns that were derived from these rows, and are in standard units already. */
    public TableDesign derived(double[][] columns) {
        List<Column.Numbers> stored = IntStream.range(0, columns.length)
                .mapToObj(j -> new Column.Numbers(Integer.toString(j), columns[j]))
                .toList();
        Units own = new Units(
                stored.stream()
                        .map(column -> new Variable(column.name(), null, 0, 1))
                        .toList(),
                null);
        return raw(new Encoded(
                new ThreadedScan(stored, 1),
                new Column.Numbers("", response()),
                own,
                groups().orElse(null),
                null,
                null));
    }

    /** These rows and the {@code kept} columns, in those units. */
    public TableDesign standardised(int[] kept, Units others) {
        return new TableDesign(
                table,
                keys,
                view.standardised(kept, others.columns()),
                others,
                mask == null ? null : mask.converted(kept, units, others));
    }

    /** These rows and columns, in those units. */
    public TableDesign standardised(Units others) {
        return standardised(allColumns(), others);
    }

    /** These rows in only those columns. */
    public TableDesign keeping(int[] kept) {
        return standardised(
                kept, new Units(Arrays.stream(kept).mapToObj(units::column).toList(), units.response()));
    }

    /** This design with the cells that a mask in its units hides as missing, or with none hidden. */
    public TableDesign hiding(@Nullable Mask other) {
        return new TableDesign(table, keys, view, units, other);
    }

    /** What hides its wild cells, if they were looked for. */
    public Optional<Mask> mask() {
        return Optional.ofNullable(mask);
    }

    /** Every row of the table, in these units. */
    public TableDesign wholeTable() {
        return new TableDesign(table, keys, view.withRows(null), units, mask);
    }

    /** The table's rows in these units, each as often as its weight repeats it. */
    public TableDesign repeated() {
        RowWeights weights = table.weights();
        return weights == null ? wholeTable() : wholeTable().subset(weights.rows());
    }

    /** How many of the table's rows these are, however often each is repeated. */
    public int distinctRows() {
        BitSet seen = new BitSet();
        IntStream.range(0, rows()).map(this::tableRow).forEach(seen::set);
        return seen.cardinality();
    }

    /** How many of these rows differ in their cells, counted up to enough. */
    public long differentRows(long enough) {
        return Arrays.stream(contents()).distinct().limit(enough).count();
    }

    /** A number for each of these rows, which only its copies share. It is 0 for a row with nothing in it. */
    double[] contents() {
        return keys.of(this);
    }

    /** The place in the table of one of these rows. */
    public int tableRow(int row) {
        int[] rows = view.rows();
        return rows == null ? row : rows[row];
    }

    /** What else the table says of these rows. */
    public RowFacts facts() {
        int[] rows = view.rows();
        return rows == null ? table.facts() : table.facts().pick(rows);
    }

    /** The variables of the {@linkplain RowFacts#gates() gates}. */
    public List<Variable> gating() {
        return table.roles().gating();
    }

    /** The rising numbers of the columns that are always in the fit, and never shrunk. */
    public int[] kept() {
        return ColumnRoles.among(units, table.placed().kept());
    }

    /** Those of them that have one coefficient for all components. */
    public int[] common() {
        return ColumnRoles.among(units, table.placed().common());
    }

    /** The groups of these rows, if the table has groups. */
    public Optional<Groups> groups() {
        return Optional.ofNullable(table.groups())
                .map(all -> new Groups(
                        all.names(),
                        IntStream.range(0, rows())
                                .map(i -> all.ofRow()[tableRow(i)])
                                .toArray()));
    }

    @Override
    public TableDesign subset(int[] chosen) {
        int[] places = new int[chosen.length];
        boolean whole = places.length == table.rows();
        for (int i = 0; i < places.length; i++) {
            places[i] = tableRow(chosen[i]);
            whole &= places[i] == i;
        }
        return new TableDesign(table, keys, view.withRows(whole ? null : places), units, mask);
    }

    /** The rows that pass a test. */
    public TableDesign where(IntPredicate test) {
        return subset(IntStream.range(0, rows()).filter(test).toArray());
    }

    @Override
    public int rows() {
        int[] rows = view.rows();
        return rows == null ? table.rows() : rows.length;
    }

    @Override
    public int columns() {
        return view.places().length;
    }

    @Override
    public Units units() {
        return units;
    }

    @Override
    public double[] column(int column) {
        return columns(new int[] {column})[0];
    }

    @Override
    public double[][] columns(int[] columns) {
        return inHand(columns, (column, cells) -> cells.clone());
    }

    /** The function's value on each of a few columns. Unlike a scan's function, it may capture anything. */
    public double[][] inHand(int[] columns, ColumnFunction function) {
        return table.scan().inHand(view, columns, changes().before(function));
    }

    @Override
    public double[] response() {
        Variable variable = units.response();
        if (variable == null) {
            return Vectors.filled(rows(), Double.NaN);
        }
        View raw = View.raw(1).withRows(view.rows());
        return (view.centres() == null ? raw : raw.standardised(raw.places(), List.of(variable)))
                .reader(place -> table.response(), table.rows())
                .read(0);
    }

    @Override
    public double[] weights() {
        RowWeights weights = table.weights();
        return weights == null
                ? Design.super.weights()
                : IntStream.range(0, rows())
                        .mapToDouble(i -> weights.remainders()[tableRow(i)])
                        .toArray();
    }

    @Override
    public double[] offsets() {
        Column.Numbers offset = table.offset();
        return offset == null
                ? Design.super.offsets()
                : IntStream.range(0, rows())
                        .mapToDouble(i -> offset.get(tableRow(i)) / units.responseScale())
                        .toArray();
    }

    /** Each row's weight over the mean weight, by which its gradient is multiplied; empty if the rows count alike. */
    public double[] emphasis() {
        RowWeights all = table.weights();
        if (all == null || all.areWhole()) {
            return new double[0];
        }
        double[] weights = weights();
        return Vectors.scaled(weights, weights.length / Vectors.sum(weights));
    }

    /** How many fits of this table may run at once. */
    public int fitsAtOnce() {
        return table.scan().fitsAtOnce();
    }

    /** Who does work on cells that are in hand. */
    public Workers workers() {
        return table.scan().workers();
    }

    /** Scans those columns, as {@link ColumnScan#scan} does. */
    public <T> void scan(int[] columns, ColumnScan.BlockFunction<T> function, Consumer<T> sink) {
        table.scan().scan(view, columns, changes().beforeBlocks(function), sink);
    }

    /** A function of one cell, which may be sent to the data. */
    public interface CellFunction extends Serializable {
        double of(double cell);
    }

    /** That function of these cells, for a scan of just these rows and columns. */
    public TableDesign mapped(CellFunction by) {
        return new TableDesign(table, keys, view, units, mask, by);
    }

    private ChangedCells changes() {
        return new ChangedCells(mask, view.rows(), function);
    }

    @Override
    public double[][] mapColumns(ColumnFunction function) {
        return table.scan().map(view, allColumns(), changes().before(function));
    }

    /** A question about one column's cells, which may be sent to the data. */
    public interface ColumnTest extends Serializable {
        boolean test(int column, double[] cells);
    }

    /** The columns that pass a test. It costs one scan. */
    public BitSet columnsWhere(ColumnTest test) {
        return ColumnPasses.where(this, (column, cells) -> test.test(column, cells.cells()));
    }

    @Override
    public List<Moments> moments() {
        return ColumnPasses.moments(this);
    }

    @Override
    public double[] sumColumns(int length, ColumnTerm term) {
        return ColumnPasses.sumWhole(this, length, term);
    }

    /** The numbers of all the columns. */
    public int[] allColumns() {
        return IntStream.range(0, columns()).toArray();
    }
}
