package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trimem.core.em.Expectation;
import org.trimem.core.select.Candidate;
import org.trimem.core.select.Repertoire;

/** Starts of every size on some rows. Each is grown once, from the one that has a line fewer. */
final class Growth {
    /** The most rows on which a start is sought: the least component has over a hundred of them. */
    private static final int ROWS = 4000;

    private final Form form;
    private final LineSearch search;

    private final Repertoire repertoire;
    private final List<LineFit> grown = new ArrayList<>();

    /** On a sample of that search's rows. */
    Growth(LineSearch whole) {
        form = whole.form();
        search = whole.forStart(whole.task().design().sample(ROWS));
        repertoire = whole.repertoire();
    }

    /** The best start with that many vectors. The paper's two lines grow freely, and are then tied. */
    Mixture of(int count) {
        return form.symmetric() ? Mixture.of(ofFree(2).toParameters(form), form) : ofFree(count);
    }

    private Mixture ofFree(int count) {
        LineFit own = sized(count);
        return count > 1 && search.task().componentsFixed() && repertoire.has(Safeguard.SURPLUS_LINE_START)
                ? Candidate.best(Stream.of(
                                own, search.polished(sized(count + 1).mixture().largest(count))))
                        .mixture()
                : own.mixture();
    }

    private LineFit sized(int count) {
        while (grown.size() < count) {
            grown.add(grown.isEmpty() ? single() : withOneMore(grown.get(grown.size() - 1)));
        }
        return grown.get(count - 1);
    }

    private LineFit single() {
        Expectation<Lines> flat = search.begin(search.flat());
        LineFit wary = search.polished(flat.components(), flat.weights());
        double[][] everyRow = {search.task().design().weights()};
        boolean doubts = !Arrays.equals(search.members(wary.state().weights())[0], everyRow[0]);
        LineFit best = doubts && repertoire.has(Safeguard.EVERY_ROW_START)
                ? Candidate.best(Stream.of(wary, search.polished(wary.lines(), everyRow)))
                : wary;
        return repertoire.has(Safeguard.TRIMMED_START)
                ? Candidate.best(Stream.of(best, search.trimmed(best.state())))
                : best;
    }

    private LineFit withOneMore(LineFit fewer) {
        LineFit best = Candidate.best(new Splitting(search, fewer.state()).fits(repertoire.of(Splitting.Way.class)));
        return search.polished(best.lines(), best.state().weights());
    }
}
