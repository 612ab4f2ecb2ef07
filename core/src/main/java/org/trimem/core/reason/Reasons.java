package org.trimem.core.reason;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.RowResult;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.cluster.Dependence;
import org.trimem.core.cluster.Surprise;
import org.trimem.core.inference.RowResults;
import org.trimem.core.table.TableDesign;

/** Rows' results with each outlier's reason, which a fit itself has no use for. The list no longer needs the table. */
public final class Reasons extends AbstractList<RowResult> implements RandomAccess {
    /** The most cells in a reason. */
    static final int MOST = 3;

    /** A cell is named only with this share of the first one's deviance, and so if it lies half as far out. */
    private static final double LEAST_SHARE = 0.25;

    private final List<RowResult> results;
    private final Map<Integer, String> reasons = new HashMap<>();

    /**
     * Explains a misfit by the model, and a row that is far as a whole, or that the model cannot explain, by its furthest cells.
     *
     * @param rows what flagged the rows
     * @param results what is said of them so far
     */
    public Reasons(GradientModel model, ModelState state, RowResults rows, List<RowResult> results) {
        this.results = results;
        TableDesign design = rows.design();
        Parameters at = state.parameters();
        int[] flagged = IntStream.range(0, rows.size()).filter(rows::isOutlier).toArray();
        int[] misfits =
                Arrays.stream(flagged).filter(i -> !rows.isFarAsAWhole(i)).toArray();
        explainResponses(design, misfits);
        Dependence.in(at).ifPresent(known -> explain(design, misfits, some -> known.surprises(design.subset(some))));
        if (model instanceof MixtureModel mixture) {
            explain(
                    design,
                    misfits,
                    some -> new ClusterCells(mixture, at, design.units())
                            .surprises(
                                    design.subset(some),
                                    Arrays.stream(some)
                                            .map(i -> rows.get(i).component() - 1)
                                            .toArray()));
        }
        BitSet unsized = new BitSet();
        ModelState.OutlierRule rule = state.outlierRule();
        if (rule != null) {
            rule.unsized().forEach(unsized::set);
        }
        for (BitSet passedOver : List.of(unsized, new BitSet())) {
            explain(design, flagged, some -> FarCells.of(design.subset(some).hiding(null), passedOver));
        }
    }

    private void explainResponses(TableDesign design, int[] rows) {
        Wording wording = new Wording(design.subset(rows));
        for (int p = 0; p < rows.length; p++) {
            int row = rows[p];
            wording.ofResponse(p, results.get(row)).ifPresent(reason -> reasons.put(row, reason));
        }
    }

    /** Gives those of some rows that have no reason yet the one that their surprises make, if they have any. */
    private void explain(TableDesign design, int[] rows, Function<int[], List<List<Surprise>>> surprises) {
        int[] open = Arrays.stream(rows).filter(i -> !reasons.containsKey(i)).toArray();
        if (open.length == 0) {
            return;
        }
        Wording wording = new Wording(design.subset(open));
        List<List<Surprise>> found = surprises.apply(open);
        for (int p = 0; p < open.length; p++) {
            int place = p;
            List<Surprise> named = leading(found.get(p));
            if (!named.isEmpty()) {
                reasons.put(
                        open[p],
                        named.stream().map(cell -> wording.ofCell(place, cell)).collect(Collectors.joining("; ")));
            }
        }
    }

    /** The few surprises that stand out, the greatest first. */
    static List<Surprise> leading(List<Surprise> surprises) {
        List<Surprise> greatest = surprises.stream()
                .filter(surprise -> surprise.deviance() > 0)
                .sorted(Comparator.comparingDouble(Surprise::deviance).reversed())
                .limit(MOST)
                .toList();
        return greatest.stream()
                .filter(surprise ->
                        surprise.deviance() >= LEAST_SHARE * greatest.get(0).deviance())
                .toList();
    }

    @Override
    public int size() {
        return results.size();
    }

    @Override
    public RowResult get(int row) {
        RowResult own = results.get(row);
        String reason = reasons.get(row);
        return reason == null
                ? own
                : new RowResult(
                        own.row(),
                        own.id(),
                        own.probabilities(),
                        own.outlier(),
                        own.outlierScore(),
                        own.predicted(),
                        own.predictedByComponent(),
                        own.lower(),
                        own.upper(),
                        own.wildCells(),
                        own.classes(),
                        reason);
    }
}
