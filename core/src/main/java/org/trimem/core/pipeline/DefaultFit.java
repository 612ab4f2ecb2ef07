package org.trimem.core.pipeline;

import java.util.Arrays;
import org.trimem.api.InputException;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.estimator.Solution;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.inference.FalseDiscoveryRate;
import org.trimem.core.prepare.Preparation;
import org.trimem.core.prepare.Prepared;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.table.Encoded;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.core.transform.Transform;
import org.trimem.core.transform.Transformation;
import org.trimem.numerics.Decompositions;
import org.trimem.numerics.Vectors;

/**
 * The fit that needs no tuning: prepare, then the estimator of the model's kind.
 *
 * @param model the model
 * @param engine the engine, whose policy may keep every column
 * @param estimator the estimator
 * @param preparation how the table is prepared
 * @param transform what is done to its cells first
 * @param blocks how a very tall table is divided
 */
public record DefaultFit(
        GradientModel model,
        Nominator engine,
        Estimator estimator,
        Preparation preparation,
        Transform transform,
        Blocks blocks)
        implements Procedure {
    /** In the response's standard deviations: a double has no more digits than this. */
    private static final double LARGEST_OFFSET = 1e16;

    @Override
    public TableDesign read(Encoded data, Notes notes) {
        Decompositions.expect();
        TableDesign raw = TableDesign.raw(data);
        return Transformation.apply(raw.repeated(), transform, preparation.trim(), notes);
    }

    @Override
    public Prepared prepare(TableDesign raw, Notes notes) {
        Prepared table = preparation.prepare(raw, notes);
        if (Arrays.stream(table.design().offsets()).anyMatch(offset -> Math.abs(offset) > LARGEST_OFFSET)) {
            throw new InputException(
                    "The `offset` is so much larger than the response that rounding leaves nothing of the latter. Give both in one unit.");
        }
        return table;
    }

    @Override
    public Solution solve(Prepared table, Settings settings) {
        ComponentRange range = Requests.components(table, settings, model, estimator.mostComponents());
        FitTask asked = Requests.task(table, range.least(), settings, model);
        int columns = table.design().columns();
        FitTask task = engine.keepsEveryColumn(columns) ? asked.withSparsity(columns) : asked;
        Search search = new Search(
                range,
                Requests.start(table, asked, settings, model),
                new Alternation(
                        settings.iterations().orElse(Alternation.ROUNDS),
                        settings.tolerance().orElse(Alternation.TOLERANCE),
                        (parameters, round) ->
                                settings.report(model, table.design().units(), parameters, round)),
                settings.step().orElse(1),
                settings.onProgress());
        if (task.sparsity().isPresent() && settings.terms().orElse(false)) {
            throw new InputException(
                    "`terms` auto chooses among columns, but this `threshold` keeps them all. Drop one or the other.");
        }
        return blocks.fit(estimator, task, search);
    }

    /** The estimator judges rows one by one, and a lying site's rows may each look ordinary. */
    @Override
    public boolean leavesSuspectsOut() {
        return true;
    }

    @Override
    public Review review(Prepared table, TableDesign good, Solution solution, Settings settings, Notes notes) {
        FitTask all =
                Requests.task(table, solution.components(), settings, model).on(good);
        FitTask some = blocks.first(estimator, all);
        estimator.warnings(some, solution.parameters()).forEach(notes::warn);
        double factor = Math.sqrt(Vectors.sum(some.design().weights()) / Vectors.sum(good.weights()));
        StandardErrors standardErrors =
                estimator.standardErrors(some, solution.parameters()).times(factor);
        return new Review(
                standardErrors, FalseDiscoveryRate.control(estimator.findings(some, solution), settings.fdr()));
    }
}
