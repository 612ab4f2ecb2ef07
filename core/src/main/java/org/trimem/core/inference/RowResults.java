package org.trimem.core.inference;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.RowResult;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.api.spi.PredictingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.cell.WildCells;
import org.trimem.core.cluster.Temperature;
import org.trimem.core.em.Prior;
import org.trimem.core.prepare.RowSizes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Tails;

/** What a model says of each row of a table. The fit's own rows and new ones go through this alike. */
public final class RowResults extends AbstractList<RowResult> implements RandomAccess {
    private final List<String> ids;
    private final Prior prior;
    private final List<LikelihoodModel.RowFit> fits;
    private final Temperature temperature;
    private final double[][] predictions;

    /** Those of times under a mixture, which are no mean of the components' own. */
    private final Optional<double[]> medians;

    private final TableDesign design;
    private final WildCells cells;
    private final ModelState state;
    /** Each row's excess size; all zero if sizes cannot be judged. */
    private final double[] excess;

    /** The same over the tied columns too, where it counts in every row's score; otherwise empty. */
    private final double[] extents;

    /**
     * Judges every row of a whole table, which is in the state's units.
     *
     * @param ids the rows' names, or none
     * @param complete whether the design has all the columns that a row's size was measured on
     */
    public RowResults(Abilities abilities, ModelState state, TableDesign table, List<String> ids, boolean complete) {
        this(abilities, abilities.predicting(), state, table, ids, complete);
    }

    /** The rows of the whole table that are flagged, counted from 0. Nothing is predicted for them. */
    public static BitSet outliers(Abilities abilities, ModelState state, TableDesign table) {
        BitSet outliers = new BitSet();
        if (state.outlierRule() != null) {
            RowResults rows = new RowResults(abilities, Optional.empty(), state, table, List.of(), true);
            IntStream.range(0, rows.size()).filter(rows::isOutlier).forEach(outliers::set);
        }
        return outliers;
    }

    private RowResults(
            Abilities abilities,
            Optional<PredictingModel> predictor,
            ModelState state,
            TableDesign table,
            List<String> ids,
            boolean complete) {
        this.ids = ids;
        this.state = state;
        cells = WildCells.under(state.cellRule(), table);
        design = cells.hidden();
        Parameters at = state.parameters();
        double[] weights = abilities.has(Trait.SYMMETRIC)
                ? new double[] {0.5, 0.5}
                : abilities.model().describe(at, state.units()).stream()
                        .mapToDouble(Component::weight)
                        .toArray();
        prior = state.roles().gating().isEmpty()
                ? Prior.free(weights)
                : Allocation.of(design).priorIn(at, weights.length);
        fits = abilities
                .likelihood()
                .map(likelihood -> Piecewise.assess(likelihood, design, at))
                .orElseGet(() -> Collections.nCopies(design.rows(), new LikelihoodModel.RowFit(weights, 0)));
        temperature = Temperature.in(at);
        predictions = predictor
                .map(predicting -> Piecewise.map(design, piece -> predicting.predict(piece, at)))
                .map(pieces -> IntStream.range(0, pieces.get(0).length)
                        .mapToObj(k -> Piecewise.join(pieces.stream().map(piece -> piece[k])))
                        .toArray(double[][]::new))
                .orElse(new double[0][]);
        medians = predictor
                .filter(any -> state.roles().event() != null && predictions.length > 1)
                .flatMap(predicting -> predicting.quantiles(design, at, 0.5));
        ModelState.OutlierRule rule = state.outlierRule();
        boolean clustered = at.denseNames().contains(Parameters.REVISION);
        if (rule != null && complete) {
            BitSet unsized = new BitSet();
            rule.unsized().forEach(unsized::set);
            excess = RowSizes.excess(design, unsized, rule);
            extents = !clustered
                    ? new double[0]
                    : unsized.isEmpty() ? excess : RowSizes.excess(design, new BitSet(), rule);
        } else {
            excess = new double[design.rows()];
            extents = new double[0];
        }
    }

    /** The rows as the model saw them, with their wild cells hidden. */
    public TableDesign design() {
        return design;
    }

    /** Whether that row, counted from 0, is flagged. */
    public boolean isOutlier(int row) {
        ModelState.OutlierRule rule = state.outlierRule();
        return isFarAsAWhole(row) || (rule != null && Scores.of(fits.get(row).logTail()) > rule.scoreLimit());
    }

    /** Whether that row is flagged whatever the model says of it: for its size, or since it has only wild cells. */
    public boolean isFarAsAWhole(int row) {
        return isOversized(row) || (state.outlierRule() != null && cells.isAllOf(row));
    }

    private boolean isOversized(int row) {
        ModelState.OutlierRule rule = state.outlierRule();
        return rule != null && excess[row] > rule.sizeLimit();
    }

    @Override
    public int size() {
        return fits.size();
    }

    @Override
    public RowResult get(int row) {
        double logTail = fits.get(row).logTail();
        double score = Scores.of(extents.length == 0 ? logTail : Scores.withExtent(logTail, extents[row]));
        if (isOversized(row)) {
            score = Math.max(score, Scores.of(Tails.logNormalTail(excess[row])));
        }
        ModelState.CellRule cellRule = state.cellRule();
        if (cellRule != null) {
            score += Scores.of(cells.logTail(row, cellRule.share()));
        }
        Units units = state.units();
        double[] expected = Arrays.stream(predictions)
                .mapToDouble(component -> units.responseCentre() + units.responseScale() * component[row])
                .toArray();
        return new RowResult(
                row + 1,
                ids.isEmpty() ? null : ids.get(row),
                Arrays.stream(temperature.applyTo(fits.get(row).probabilities()))
                        .boxed()
                        .toList(),
                isOutlier(row),
                score,
                expected.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(predicted(row, expected)),
                expected.length < 2
                        ? List.of()
                        : Arrays.stream(expected).boxed().toList(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                cells.count(row),
                classes(row),
                "");
    }

    private double predicted(int row, double[] expected) {
        return medians.map(all -> all[row])
                .orElseGet(() -> IntStream.range(0, expected.length)
                        .mapToDouble(k -> Math.exp(prior.of(k, row)) * expected[k])
                        .sum());
    }

    /** Each class of a response is a component. */
    private Map<String, Double> classes(int row) {
        List<String> names = Optional.ofNullable(state.units().response())
                .map(Variable::classes)
                .orElse(List.of());
        double[] probabilities = fits.get(row).probabilities();
        Map<String, Double> classes = new LinkedHashMap<>();
        for (int c = 0; c < names.size() && probabilities.length == names.size(); c++) {
            classes.put(names.get(c), probabilities[c]);
        }
        return classes;
    }
}
