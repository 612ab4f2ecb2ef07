package org.trimem.core.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trimem.api.Discovery;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Components;
import org.trimem.core.discovery.Findings;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Maximiser;
import org.trimem.core.em.Memberships;
import org.trimem.core.em.Prior;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.Estimator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.estimator.Solution;
import org.trimem.core.estimator.StandardErrors;
import org.trimem.core.glm.Target;
import org.trimem.core.impute.Filled;
import org.trimem.core.impute.Relatives;
import org.trimem.core.logit.LogitRows;
import org.trimem.core.logit.Logits;
import org.trimem.core.pool.Pool;
import org.trimem.core.pool.Ranges;
import org.trimem.core.pool.Terms;
import org.trimem.core.regression.Safeguard;
import org.trimem.core.score.Skill;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The default fit of a response of several classes. */
public final class MultinomialEstimator implements Estimator {
    /** Lines that steepen without end are stopped after this many steps. */
    private static final int JOINT_STEPS = 30;

    private final Nominator engine;
    private final Repertoire repertoire;

    /** The estimator whose columns that engine nominates. */
    public MultinomialEstimator(Nominator engine, Repertoire repertoire) {
        this.engine = engine;
        this.repertoire = repertoire;
    }

    /** Lines held against the rows, as the one component of the objective. */
    private record Held(Logits logits, double[] logs) implements Components {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public double[] logDensities(int component) {
            return logs;
        }

        @Override
        public double[] distances(int component) {
            return Vectors.scaled(logs, -2);
        }
    }

    /** One of Newton's steps under a prior of those precisions. */
    private record NewtonStep(LogitRows rows, Labels labels, double[] precisions) implements Maximiser<Held> {
        Held hold(Logits logits) {
            return new Held(logits, labels.own(rows.logProbabilities(logits)));
        }

        @Override
        public Held maximise(Held last, double[][] weights) {
            return hold(rows.counting(labels.counts(weights[0])).step(last.logits(), precisions));
        }

        @Override
        public double penalty(Held held) {
            return LogitRows.penalty(held.logits(), precisions);
        }
    }

    @Override
    public Solution fit(FitTask task, Search search) {
        search.announce(1);
        ClassChoice choice = new ClassSearch(
                        task, engine, repertoire, repertoire.has(Safeguard.WEAK_PRIOR) ? Logits.WEAK_PRECISION : 0)
                .choose();
        Labels labels = Labels.of(task.design());

        Filled x = choice.pool().x();
        NewtonStep step = new NewtonStep(
                new LogitRows(
                        Matrices.pick(x.columns(), choice.support()),
                        labels.counts(task.design().weights()),
                        SavedClasses.attenuations(choice.start(), x)),
                labels,
                choice.precisions());
        boolean shrunk = task.sparsity().isEmpty()
                && choice.heldOut().filter(AdaptiveRidge.Stage::shrunk).isPresent();
        Held start = step.hold(choice.start().picked(choice.support()));
        Optional<WrongLabels> verdict = choice.heldOut()
                .map(stage -> shrunk || task.trim() == 0
                        ? stage.verdict()
                        : jointly(step, start, task).orElse(stage.verdict()));
        // Once the labels are judged, the verdict is held.
        Em<Held> em = new Em<>(
                step,
                verdict.map(WrongLabels::weights).orElseGet(task.design()::weights),
                verdict.isPresent() ? 0 : task.trim());
        Em.Run<Held> run = em.run(em.begin(start, Prior.equal(1)), shrunk ? Em.ROUGH : Em.EXACT);
        SavedClasses saved = saved(task, choice, run.fit(), labels);
        Parameters parameters = saved.toParameters();
        search.alternation().listener().accept(parameters, 1);
        return new Solution(
                        parameters,
                        run.objective(),
                        1,
                        run.converged(),
                        false,
                        choice.candidates(),
                        Terms.notes(shrunk, saved.terms().size()),
                        List.of())
                .validated(
                        verdict.map(WrongLabels::flagged).orElse(0.0),
                        choice.heldOut()
                                .map(stage -> Skill.of(
                                        task.design(),
                                        Logits.probabilities(stage.heldOut()),
                                        task.design().weights()))
                                .orElse(Skill.UNKNOWN));
    }

    /**
     * The verdict of EM on unshrunk lines and the share of wrong labels together, if that beats trusting every label. Wrong labels flatten
     * the lines, under which they look plausible, so a verdict on one fit finds too few.
     */
    private static Optional<WrongLabels> jointly(NewtonStep step, Held start, FitTask task) {
        double[] rowWeights = task.design().weights();
        Function<Held, WrongLabels> judge =
                lines -> WrongLabels.assumed(lines.logs(), step.labels().count(), rowWeights, task.trim());
        Held lines = start;
        WrongLabels verdict = judge.apply(lines);
        double fall = Double.POSITIVE_INFINITY;
        for (int round = 0; round < JOINT_STEPS && fall > Em.ROUGH * rowWeights.length; round++) {
            lines = step.maximise(lines, new double[][] {verdict.weights()});
            WrongLabels next = judge.apply(lines);
            fall = round == 0 ? fall : verdict.criterion() - next.criterion();
            verdict = next;
        }
        Em<Held> trusting = new Em<>(step, rowWeights, 0);
        double plain = -2
                * Vectors.dot(
                        rowWeights,
                        trusting.run(trusting.begin(start, Prior.equal(1)), Em.ROUGH)
                                .fit()
                                .components()
                                .logs());
        return Optional.of(verdict).filter(found -> found.criterion() < plain);
    }

    private SavedClasses saved(FitTask task, ClassChoice choice, Expectation<Held> fit, Labels labels) {
        Pool pool = choice.pool();
        int linear = pool.columns().length;
        int[] columns = Arrays.stream(choice.support())
                .filter(p -> p < linear)
                .map(p -> pool.columns()[p])
                .toArray();
        Logits logits = fit.components().logits();
        double[] trusted = Memberships.ofTrusted(fit.weights(), task.design().weights())[0];
        TableDesign good = task.design().where(i -> trusted[i] > 0);
        return new SavedClasses(
                columns,
                Arrays.stream(choice.support())
                        .filter(p -> p >= linear)
                        .mapToObj(p -> pool.terms().get(p - linear))
                        .toList(),
                logits,
                labels.shares(trusted),
                Relatives.find(columns, Arrays.copyOf(logits.squares(), columns.length), good, true),
                repertoire.has(Safeguard.RANGES) ? Optional.of(Ranges.of(good.columns(columns))) : Optional.empty());
    }

    @Override
    public boolean hasStarts() {
        return false;
    }

    @Override
    public List<Parameters> starts(FitTask task) {
        return List.of();
    }

    /** The classes' indicators are regressed on the columns, as in discriminant analysis. */
    @Override
    public List<Discovery> findings(FitTask good, Solution solution) {
        SavedClasses saved = SavedClasses.of(solution.parameters());
        TableDesign design = good.design();
        double[] weights = design.weights();
        double[][] contrasts = Labels.of(design).contrasts(weights);
        return contrasts.length == 0
                ? List.of()
                : new Findings(
                                good,
                                engine,
                                new Gradients(List.of(contrasts), Gradients.Kind.CLASSES),
                                saved.columns(),
                                Arrays.copyOf(saved.logits().squares(), saved.columns().length),
                                saved.filled(design),
                                saved.terms())
                        .of(List.of(Arrays.stream(contrasts)
                                .map(contrast -> Target.standard(contrast, weights))
                                .toList()));
    }

    @Override
    public StandardErrors standardErrors(FitTask good, Parameters at) {
        return StandardErrors.of(ClassErrors.of(good.design(), SavedClasses.of(at), repertoire));
    }
}
