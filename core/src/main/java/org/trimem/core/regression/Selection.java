package org.trimem.core.regression;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trimem.api.Diagnostics;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.Folds;
import org.trimem.numerics.Vectors;

/** The lines that are chosen on one set of rows. Held-out rows are asked when their answer is first wanted. */
final class Selection {

    private final LineSearch search;
    private final Alternation.Outcome<LineFit> outcome;
    private List<Diagnostics.Candidate> sizes;
    private final Supplier<Optional<HeldOutSearch>> heldOut = Suppliers.memoize(this::heldOutSearch);
    private final Supplier<Optional<HeldOutChoice>> straight =
            Suppliers.memoize(() -> heldOut.get().map(HeldOutSearch::straight));
    private final Supplier<Optional<HeldOutChoice>> validated = Suppliers.memoize(() ->
            straight().map(line -> heldOut.get().orElseThrow().curved(line).orElse(line)));

    private final Supplier<FinalRun> finished = Suppliers.memoize(() -> validated()
            .map(choice -> FinalRun.of(search(), choice))
            .or(() -> shrinking().map(found -> FinalRun.of(search(), found)))
            .orElseGet(() -> FinalRun.of(search(), sparse().mixture())));

    /**
     * @param outcome that of the search at the chosen number of lines
     * @param sizes all the fits that the extended BIC compared
     */
    Selection(LineSearch search, Alternation.Outcome<LineFit> outcome, List<Diagnostics.Candidate> sizes) {
        this.search = search;
        this.outcome = outcome;
        this.sizes = sizes;
    }

    LineSearch search() {
        return search;
    }

    Alternation.Outcome<LineFit> outcome() {
        return outcome;
    }

    List<Diagnostics.Candidate> sizes() {
        return sizes;
    }

    /** The unshrunk lines that the extended BIC chose. */
    LineFit sparse() {
        return outcome.best();
    }

    /** The straight line that held-out rows choose, if they are asked. */
    Optional<HeldOutChoice> straight() {
        return straight.get();
    }

    /** The same, with the terms that it needs. */
    Optional<HeldOutChoice> validated() {
        return validated.get();
    }

    /**
     * This single line or that mixture, whichever has the lower deviance out of sample. The mixture's is its extended BIC. The
     * line's comes from held-out rows, with its shrinkage, its curves and noise of any one peak, or further lines would be
     * bought to stand in for those.
     */
    Selection against(Selection mixture) {
        double own = validated().map(choice -> choice.deviance(search)).orElse(Double.POSITIVE_INFINITY);
        if (own >= mixture.sparse().criterion()) {
            return mixture;
        }
        sizes = Stream.concat(
                        Stream.of(new Diagnostics.Candidate(
                                1, validated().orElseThrow().line().support().length, own)),
                        sizes.stream().filter(size -> size.components() > 1))
                .toList();
        return this;
    }

    /** The last run of EM. */
    FinalRun finished() {
        return finished.get();
    }

    private Optional<Shrinking> shrinking() {
        boolean open = !search.form().symmetric()
                && !search.form().isotropic()
                && search.task().sparsity().isEmpty()
                && search.task().design().common().length == 0
                && search.repertoire().has(Safeguard.SHRUNK_MIXTURE)
                && Arrays.stream(sparse().state().sizes()).allMatch(size -> size >= Folds.LEAST_ROWS);
        return open ? Shrinking.of(search, sparse()) : Optional.empty();
    }

    /** They are asked of a single line. The paper's models are fitted as the paper states them. */
    private Optional<HeldOutSearch> heldOutSearch() {
        double[][] trusted = search.members(sparse().state().weights());
        return trusted.length > 1 || search.form().isotropic() || Vectors.sum(trusted[0]) < Folds.LEAST_ROWS
                ? Optional.empty()
                : Optional.of(new HeldOutSearch(search, sparse(), trusted[0]));
    }
}
