package org.trimem.model.missing;

import java.util.List;
import java.util.Map;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Option;
import org.trimem.numerics.Vectors;

/**
 * {@code isotropic-missing}: y = ⟨β, x⟩ + σ·noise, with x ~ N(0, I) and missing cells; the paper's equation (8).
 *
 * <p>The gradient is y·m − Kβ, equations (9) to (11). K is never formed. With e = y − ⟨β, x₀⟩, h the part of β on the
 * row's missing cells and v = σ² + ‖h‖², it is (σ²/v)·e·xⱼ in a cell that is seen, and one multiple of βⱼ in every missing cell.
 */
public final class IsotropicMissingCovariates extends IncompleteRegression {
    private static final Option<String> FORMULA =
            Option.choice("formula", "The exact conditional covariance, or the paper's", List.of("exact", "printed"));

    private final boolean printed;

    /** With the exact formula. */
    public IsotropicMissingCovariates() {
        this(false);
    }

    private IsotropicMissingCovariates(boolean printed) {

        this.printed = printed;
    }

    @Override
    public String name() {
        return "isotropic-missing";
    }

    @Override
    public String summary() {
        return "The paper's regression on independent standard covariates with missing cells";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FORMULA);
    }

    @Override
    public GradientModel configure(Map<String, String> settings) {
        return new IsotropicMissingCovariates(FORMULA.valueIn(settings).equals("printed"));
    }

    @Override
    public boolean isotropic() {
        return true;
    }

    @Override
    RowFactors factors(double[][] selected, double[] y, Parameters at) {
        double[] beta = at.vector(0).values();
        double[] hidden = hidden(selected, beta, y.length);
        double noise = Math.pow(at.dense(Parameters.SIGMA, 0, 1), 2);
        double intercept = at.dense(Parameters.INTERCEPT, 0, 0);
        double[] seen = Vectors.combine(selected, beta, y.length);
        double[] inHoles = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            double variance = noise + hidden[i];
            double pull = (y[i] - intercept - seen[i]) / variance;
            seen[i] = noise * pull;
            inHoles[i] = noise * pull * pull - 1 + hidden[i] * (printed ? pull * pull : 1 / variance);
        }
        return new Multiples(seen, inHoles, at.vector(0));
    }

    /** Each row's multiple of a cell that is seen, and of the coefficient of a cell that is not. */
    private record Multiples(double[] rowFactors, double[] inHoles, SparseVector beta) implements RowFactors {
        @Override
        public double gradient(int row, double cell, double coefficient) {
            return Double.isNaN(cell) ? inHoles[row] * coefficient : rowFactors[row] * cell;
        }
    }
}
