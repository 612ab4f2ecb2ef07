package org.trimem.core.multinomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trimem.api.Diagnostics;
import org.trimem.core.em.Em;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.logit.Logits;
import org.trimem.core.pool.Pool;
import org.trimem.core.pool.Term;
import org.trimem.core.pool.TermCandidates;
import org.trimem.core.pool.Terms;
import org.trimem.core.select.Folds;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.Vectors;

/** Asks held-out rows which columns a multinomial logit needs, how far to shrink them, and whether to bend. */
final class ClassSearch {
    /** Columns that the errors of the first fit nominate, since others may have masked them. */
    private static final int MASKED = 20;

    private final FitTask task;
    private final Nominator engine;
    private final Repertoire repertoire;
    private final double precision;
    private final Labels labels;
    private final double[] rowWeights;
    private final Logits flat;
    private final Pool.Sources marginal;

    /** With a prior of at least that precision on every coefficient. */
    ClassSearch(FitTask task, Nominator engine, Repertoire repertoire, double precision) {
        this.task = task;
        this.engine = engine;
        this.repertoire = repertoire;
        this.precision = precision;
        labels = Labels.of(task.design());
        rowWeights = task.design().weights();
        flat = Logits.flat(labels.shares(rowWeights), 0);
        marginal = labels.sources(flat.predictors(new double[0][], rowWeights.length), rowWeights);
    }

    /** A path on a pool, and the stage that is chosen from it. */
    private record Validated(Pool pool, List<AdaptiveRidge.Stage> path, AdaptiveRidge.Stage stage) {}

    ClassChoice choose() {
        int columns = task.design().columns();
        if (task.sparsity().orElse(0) >= columns || rowWeights.length < Folds.LEAST_ROWS) {
            int[] support = Search.checked(nominate(marginal, task.sparsity().orElse(1)));
            Pool pool = Pool.of(task.withSparsity(support.length), engine, marginal, support);
            return unshrunk(
                    pool,
                    IntStream.range(0, pool.size()).toArray(),
                    flat.spread(new int[0], pool.size()),
                    Optional.empty());
        }
        Validated straight = unmasked(straight(new int[0]));
        return task.sparsity().isPresent()
                ? ofSize(straight, task.sparsity().getAsInt())
                : asChosen(curved(straight).orElse(straight));
    }

    private int[] nominate(Pool.Sources sources, int count) {
        return engine.nominate(
                        task.design(), new Gradients(List.of(sources.scores()), sources.kind()), task.nominating(count))
                .get(0);
    }

    private Pool.Sources errors(Validated fit) {
        return labels.sources(fit.stage().heldOut(), fit.stage().verdict().weights());
    }

    private Validated straight(int[] further) {
        return validate(Pool.of(task.withNothingFixed(), engine, marginal, further), Optional.empty());
    }

    private Validated validate(Pool pool, Optional<AdaptiveRidge.Stage> from) {
        AdaptiveRidge ridge = new AdaptiveRidge(task, pool, 1 / Math.max(precision, Em.EXACT));
        AdaptiveRidge.Stage empty = ridge.flat();
        List<AdaptiveRidge.Stage> path = new ArrayList<>(ridge.from(from.orElse(empty)));
        if (task.design().kept().length == 0) {
            path.add(empty);
        }
        return new Validated(pool, path, ridge.choose(path));
    }

    /** The fit again with the columns outside its pool that its errors call for, if there are any. */
    private Validated unmasked(Validated first) {
        Pool.Sources errors = errors(first);
        int[] wanted = Arrays.stream(nominate(errors, MASKED))
                .filter(j -> first.pool().position(j) < 0)
                .filter(j -> errors.wantOneOf(
                        new double[][] {task.design().column(j)}, task.design().columns()))
                .toArray();
        return wanted.length == 0 ? first : straight(wanted);
    }

    /** The fit with terms, if one of them earns its penalty on the held-out errors, and together they predict plainly better. */
    private Optional<Validated> curved(Validated straight) {
        Pool pool = straight.pool();
        Pool.Sources errors = errors(straight);
        double[] lengths =
                Arrays.stream(straight.stage().fit().squares()).map(Math::sqrt).toArray();
        List<Term> terms = TermCandidates.of(
                pool,
                TermCandidates.importances(pool, lengths, marginal, errors),
                rowWeights,
                repertoire.of(Term.Kind.class));
        double[][] cells = pool.cells(terms);
        return errors.wantOneOf(cells, terms.size())
                ? Optional.of(validate(pool.with(terms, cells, task, engine, errors), Optional.of(straight.stage())))
                        .filter(curved -> curved.stage().criterion() + Terms.PLAINLY * Vectors.sum(rowWeights)
                                < straight.stage().criterion())
                : Optional.empty();
    }

    /** A term's columns are in with it, and are shrunk no further than it is. */
    private ClassChoice asChosen(Validated fit) {
        Pool pool = fit.pool();
        double[] variances = fit.stage().variances().clone();
        for (int p : fit.stage().support()) {
            Arrays.stream(pool.parents(p))
                    .filter(parent -> fit.stage().variances()[parent] == 0)
                    .forEach(parent -> variances[parent] = Math.max(variances[parent], variances[p]));
        }
        int[] support = pool.withParents(fit.stage().support());
        Map<Integer, Double> bySize = new TreeMap<>();
        fit.path()
                .forEach(stage -> bySize.merge(
                        (int) Arrays.stream(pool.withParents(stage.support()))
                                .filter(p -> p < pool.columns().length)
                                .count(),
                        stage.criterion(),
                        Math::min));
        return new ClassChoice(
                pool,
                support,
                fit.stage().fit(),
                Arrays.stream(support)
                        .mapToDouble(p -> Math.max(precision, 1 / variances[p]))
                        .toArray(),
                Optional.of(fit.stage()),
                bySize.entrySet().stream()
                        .map(size -> new Diagnostics.Candidate(labels.count(), size.getKey(), size.getValue()))
                        .toList());
    }

    /** The kept columns and that many others: those that the sparsest stage which has enough shrinks least. */
    private ClassChoice ofSize(Validated fit, int size) {
        int wanted = size + task.design().kept().length;
        AdaptiveRidge.Stage stage = fit.path().stream()
                .filter(own -> own.support().length >= wanted)
                .reduce((earlier, later) -> later)
                .orElse(fit.path().get(0));
        double[] squares = stage.fit().squares();
        Arrays.stream(task.design().kept()).forEach(j -> squares[fit.pool().position(j)] = Double.MAX_VALUE);
        return unshrunk(fit.pool(), Vectors.largest(squares, wanted), stage.fit(), Optional.of(fit.stage()));
    }

    private ClassChoice unshrunk(Pool pool, int[] support, Logits start, Optional<AdaptiveRidge.Stage> heldOut) {
        return new ClassChoice(pool, support, start, Vectors.filled(support.length, precision), heldOut, List.of());
    }
}
