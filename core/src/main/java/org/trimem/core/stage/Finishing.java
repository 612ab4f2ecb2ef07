package org.trimem.core.stage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Diagnostics;
import org.trimem.api.ModelState;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.cell.WildCells;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.Finish;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.em.Standing;
import org.trimem.core.outlier.RowSizes;
import org.trimem.core.outlier.Scores;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/**
 * The chosen fit, once its estimator has had the last word on it.
 *
 * @param table the table, in which no row that the fit rests on is wild
 * @param choice the fit
 */
record Finishing(Prepared table, Selection.Choice choice) {
    /** Finishes a choice. A plain fit stays as it is. */
    static Finishing of(Abilities abilities, Estimator estimator, Prepared table, Selection.Choice choice, Settings settings, Notes notes) {
        Solution best = choice.best();
        FitTask task = table.task(best.components(), abilities.has(Trait.MIXTURE), settings);
        Optional<Finish> found = settings.plain() ? Optional.empty() : estimator.finish(task, best, () -> standing(abilities, table, best, settings));
        if (found.isEmpty()) {
            return new Finishing(table, choice);
        }
        Finish finish = found.get();
        List<Diagnostics.Candidate> candidates = choice.candidates();
        if (finish.shrunk()) {
            notes.add("Many weak or correlated effects predicted held-out rows better than a few did, so the coefficients are shrunk. Read them together, or fix --sparsity for a short list.");
            }
        // Other numbers of components were compared by the search's criterion, which must then stay.
        if (!finish.path().isEmpty() && candidates.stream().allMatch(candidate -> candidate.components() == 1)) {
            candidates = finish.path();
        }
        return new Finishing(admitting(table, finish.admitted()), new Selection.Choice(finish.solution(), candidates));
    }

    private static Standing standing(Abilities abilities, Prepared table, Solution best, Settings settings) {
        TableDesign design = table.design();
        BitSet tame = tameRows(table);
        BitSet trusted = (BitSet) tame.clone();
        BitSet plausible = (BitSet) tame.clone();
        if (settings.trim() > 0) {
            double[] scores = Scores.of(abilities, design, best.parameters());
            double limit = table.scoreLimit(Vectors.pick(scores, tame.stream().toArray()), settings.trim());
            tame.stream().filter(i -> scores[i] > limit).forEach(trusted::clear);
        }
        if (design.mask().isPresent() && tame.cardinality() < design.rows()) {
            WildCells cells = WildCells.under(WildCells.ruleOf(design), design);
            IntStream.range(0, design.rows()).filter(i -> cells.isClear(design.tableRow(i))).forEach(plausible::set);
        }
        return new Standing(design, tame, trusted, plausible);
    }

    private static BitSet tameRows(Prepared table) {
        BitSet places = new BitSet();
        IntStream.range(0, table.tame().rows()).map(table.tame()::tableRow).forEach(places::set);
        BitSet tame = new BitSet();
        IntStream.range(0, table.design().rows()).filter(i -> places.get(table.design().tableRow(i))).forEach(tame::set);
        return tame;
    }

    /** The table with its limit on sizes raised past those rows. */
    private static Prepared admitting(Prepared table, BitSet admitted) {
        ModelState.OutlierRule rule = table.sizeRule();
        BitSet tame = tameRows(table);
        if (rule == null || admitted.stream().allMatch(tame::get)) {
            return table;
        }
        double[] excess = RowSizes.of(table.design(), table.lumpy()).excess(rule);
        ModelState.OutlierRule raised = RowSizes.sparing(rule, admitted.stream().mapToDouble(i -> excess[i]).max().orElseThrow());
        return new Prepared(table.design(), table.design().where(i -> excess[i] <= raised.sizeLimit()), table.lumpy(), raised, table.names());
    }
}
