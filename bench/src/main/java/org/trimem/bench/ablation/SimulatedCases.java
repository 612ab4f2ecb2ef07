package org.trimem.bench.ablation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.trimem.api.Component;
import org.trimem.core.Corruption;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;

/** Each model under each corruption. The score is the share of the truth's length that the fit recovers. */
final class SimulatedCases {
    private static final int SEEDS = 3;

    private SimulatedCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        add(cases, "gmm", "gaussian", 3);
        add(cases, "mor", "gaussian", 2);
        add(cases, "missing", "gaussian", 1);
        add(cases, "missing", "binomial", 1);
        return cases;
    }

    private static void add(List<Case> cases, String model, String family, int components) {
        boolean responds = !model.equals("gmm");
        Simulation clean = Simulation.of(model)
                .rows(600)
                .columns(300)
                .sparsity(6)
                .components(components)
                .realistic();
        Trimem fit = Trimem.model(model).components(components);
        for (Corruption corruption : Corruption.values()) {
            boolean needsResponse = EnumSet.of(Corruption.RESPONSE, Corruption.LEVERAGE, Corruption.SWAP)
                    .contains(corruption);
            for (int seed = 1; seed <= SEEDS && (responds || !needsResponse); seed++) {
                // From a tenth to a fifth of the rows.
                Simulation spoiled = (responds ? clean.family(family) : clean)
                        .corrupt(corruption, 0.05 * (1 + seed))
                        .seed(seed);
                cases.add(new Case(
                        "simulated " + (family.equals("gaussian") ? model : family),
                        corruption.name().toLowerCase(Locale.ROOT) + " " + seed,
                        fitter -> recovered(spoiled.run(), fit, fitter)));
            }
        }
    }

    private static double recovered(Simulated table, Trimem fit, Fitter fitter) {
        List<Component> found = fitter.fit(fit, table.data()).components();
        return Math.max(0, 1 - table.error(found) / table.error(List.of()));
    }
}
