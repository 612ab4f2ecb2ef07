package org.trimem.cli.paper;

import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;
import org.trimem.cli.study.Translation;
import org.trimem.core.Corruption;

/** The paper's three models, each with its σ, α and share of missing cells. */
enum PaperModel {
    GAUSSIAN_MIXTURE("symmetric-gmm", "Gaussian mixture", 0.5, 0.2, 0),
    REGRESSION_MIXTURE("symmetric-mor", "Mixture of regressions", 0.2, 0.2, 0),
    MISSING_COVARIATES("isotropic-missing", "Missing covariates", 0.1, 0.3, 0.1);

    private static final double STEP = 0.1;
    /** The paper names no number of iterations. A mixture has settled when its steps add up to this. */
    private static final double LENGTH = 20;
    /** A row with a missing cell in a true column has a tiny gradient, and trimming keeps mostly those rows, so this crawls. */
    private static final double LENGTH_WITH_HOLES = 160;

    final String title;
    final String plugin;
    private final double sigma;
    private final double trim;
    private final double holes;

    PaperModel(String plugin, String title, double sigma, double trim, double holes) {
        this.plugin = plugin;
        this.title = title;
        this.sigma = sigma;
        this.trim = trim;
        this.holes = holes;
    }

    /** Algorithm 1 from a near start on a clean table: the point that every experiment departs from. */
    Levels algorithm(Effort effort) {
        return algorithm(effort, STEP);
    }

    /** The same in a figure where the paper takes another step for missing covariates. */
    Levels algorithm(Effort effort, double stepWithHoles) {
        Levels point = Levels.NONE
                .with(Factor.MODEL, plugin)
                .with(Factor.N, effort.rows)
                .with(Factor.D, 100)
                .with(Factor.SPARSITY, 10)
                .with(Factor.SIGNAL, 1)
                .with(Factor.SIGMA, sigma)
                .with(Factor.HOLES, holes)
                .with(Factor.CORRUPTION, Corruption.NOISE)
                .with(Factor.EPSILON, 0)
                .with(Factor.METHOD, Translation.Kind.PLAIN)
                .with(Factor.AGGREGATOR, "trimmed-mean")
                .with(Factor.THRESHOLD, "hard")
                .with(Factor.START, Translation.Start.NEAR)
                .with(Factor.TRIM, trim);
        return holes > 0 ? effort.paced(point, stepWithHoles, LENGTH_WITH_HOLES) : effort.paced(point, STEP, LENGTH);
    }

    /** trimem's default fit on the same table. */
    Levels defaultFit(Effort effort) {
        return algorithm(effort)
                .only(factor -> factor != Factor.STEP && factor != Factor.MAX_ITERATIONS)
                .with(Factor.METHOD, Translation.Kind.DEFAULT)
                .with(Factor.START, Translation.Start.AUTO)
                .with(Factor.TRIM, 0.25);
    }

    /** The oracle on the same table. */
    Levels oracle(Effort effort) {
        return algorithm(effort).table().with(Factor.METHOD, Translation.Kind.ORACLE);
    }
}
