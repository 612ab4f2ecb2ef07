package org.trimem.core.multinomial;

import java.util.List;
import java.util.Optional;
import org.trimem.api.Diagnostics;
import org.trimem.core.logit.Logits;
import org.trimem.core.pool.Pool;

/**
 * The columns of a multinomial logit, and their penalty.
 *
 * @param pool the columns in hand
 * @param support the positions of the chosen ones
 * @param start lines on the pool's columns, near the optimum
 * @param precisions that of each chosen column's prior
 * @param heldOut the stage that held-out rows chose, if they were asked
 * @param candidates the sizes that were compared
 */
record ClassChoice(
        Pool pool,
        int[] support,
        Logits start,
        double[] precisions,
        Optional<AdaptiveRidge.Stage> heldOut,
        List<Diagnostics.Candidate> candidates) {}
