package org.trimem.core.stage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Diagnostics;
import org.trimem.api.spi.Trait;
import org.trimem.core.ability.Abilities;
import org.trimem.core.cell.Survey;
import org.trimem.core.cell.WildCells;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.Finish;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;
import org.trimem.core.em.Standing;
import org.trimem.core.outlier.Scores;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** The stage after the choice of size: the chosen fit is tried without strangers, and its estimator has the last word. */
final class Finishing {
    /** In log-likelihood, for each row: what a noise level that is half a percent lower gains. The strangers are suspect already. */
    private static final double GAIN = 0.005;

    /** With fewer rows left for each line, a second fit says nothing. */
    private static final int LEAST_ROWS = 20;

    private final Abilities abilities;
    private final Estimator estimator;
    private final Selection selection;

    Finishing(Abilities abilities, Estimator estimator, Selection selection) {
        this.abilities = abilities;
        this.estimator = estimator;
        this.selection = selection;
    }

    /**
     * A finished fit.
     *
     * @param table the table, in which no row that the fit rests on is wild
     */
    record Finished(Prepared table, Selection.Choice choice) {}

    /** Finishes a choice. A plain fit stays as it is. */
    Finished finish(Prepared table, Selection.Choice choice, Settings settings, Notes notes) {
        return settings.plain()
                ? new Finished(table, choice)
                : lastWord(table, withoutStrangers(table, choice, settings, notes), settings, notes);
    }

    /** A single line judges far rows by itself, and a start that the user gives is to be followed. */
    private Selection.Choice withoutStrangers(Prepared table, Selection.Choice choice, Settings settings, Notes notes) {
        Solution best = choice.best();
        if (best.components() == 1
                || table.design().units().response() == null
                || settings.trim() == 0
                || settings.start() != Start.Rule.AUTO) {
            return choice;
        }
        Optional<Prepared> rest = Strangers.without(table, best.parameters(), settings.trim());
        if (rest.isEmpty() || rest.get().tame().rows() < LEAST_ROWS * best.components()) {
            return choice;
        }
        Solution second = selection
                .choose(rest.get(), settings.forRepeat(best.components(), settings.seed()))
                .best();
        if (!Leverage.dragged(abilities, rest.get().tame(), best, second, GAIN)) {
            return choice;
        }
        notes.add("Fitted the lines without a group of "
                + Notes.count(table.tame().distinctRows() - rest.get().tame().distinctRows(), "row")
                + " that lies apart from the others, and bent them.");
        return new Selection.Choice(second, choice.candidates(), choice.doubts());
    }

    private Finished lastWord(Prepared table, Selection.Choice choice, Settings settings, Notes notes) {
        Solution best = choice.best();
        FitTask task = table.task(best.components(), abilities.has(Trait.MIXTURE), settings);
        Optional<Finish> found = estimator.finish(task, best, () -> standing(table, best, settings));
        if (found.isEmpty()) {
            return new Finished(table, choice);
        }
        Finish finish = found.get();
        List<Diagnostics.Candidate> candidates = choice.candidates();
        if (finish.shrunk()) {
            notes.add(
                    "Many weak or correlated effects predicted held-out rows better than a few did, so the coefficients are shrunk. Read them together, or fix --sparsity for a short list.");
        }
        // Other numbers of components were compared by the search's criterion, which must then stay.
        if (!finish.path().isEmpty() && candidates.stream().allMatch(candidate -> candidate.components() == 1)) {
            candidates = finish.path();
        }
        return new Finished(
                table.admitting(finish.admitted()),
                new Selection.Choice(finish.solution(), candidates, choice.doubts()));
    }

    private Standing standing(Prepared table, Solution best, Settings settings) {
        TableDesign design = table.design();
        BitSet tame = table.tameRows();
        BitSet trusted = (BitSet) tame.clone();
        BitSet plausible = (BitSet) tame.clone();
        BitSet near = (BitSet) tame.clone();
        if (settings.trim() > 0) {
            double[] scores = Scores.of(abilities, design, best.parameters());
            double limit = table.scoreLimit(Vectors.pick(scores, tame.stream().toArray()), settings.trim());
            tame.stream().filter(i -> scores[i] > limit).forEach(trusted::clear);
        }
        if (design.mask().isPresent() && tame.cardinality() < design.rows()) {
            WildCells cells = WildCells.under(WildCells.ruleOf(design), design);
            IntStream.range(0, design.rows())
                    .filter(i -> cells.isClear(design.tableRow(i)))
                    .forEach(plausible::set);
            WildCells rough = Survey.roughly(design, table.lumpy());
            plausible.stream().filter(i -> !rough.isSpared(design.tableRow(i))).forEach(near::set);
        }
        return new Standing(design, tame, trusted, plausible, near);
    }
}
