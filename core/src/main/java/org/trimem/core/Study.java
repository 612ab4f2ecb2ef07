package org.trimem.core;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trimem.api.InputException;
import org.trimem.core.scan.OrderedJobs;

/**
 * Fits simulated tables by several methods, over and over. With one seed, all methods see the same table. Immutable: each
 * method returns a changed copy.
 *
 * <pre>{@code
 * Simulation clean = Simulation.of("mor");
 * Study.of(Map.of(0.0, clean, 0.2, clean.corrupt(Corruption.DECOY, 0.2)),
 *                 Map.of("default", Method.defaultFit(), "oracle", Method.oracle()))
 *         .repeats(10)
 *         .run(trial -> System.out.println(trial.run() + " " + trial.error()));
 * }</pre>
 *
 * @param <T> what names a kind of table
 * @param <M> what names a method
 */
public final class Study<T, M> {
    /** Runs in hand for each thread: enough that one slow run seldom idles the other threads. */
    private static final long LOOK_AHEAD = 8;

    private final Map<T, Simulation> tables;
    private final Map<M, Method> methods;
    private final Predicate<Run<T, M>> wanted;
    private final Repetition repetition;

    private record Repetition(int repeats, long firstSeed, int threads) {}

    private Study(
            Map<T, Simulation> tables, Map<M, Method> methods, Predicate<Run<T, M>> wanted, Repetition repetition) {
        this.tables = tables;
        this.methods = methods;
        this.wanted = wanted;
        this.repetition = repetition;
    }

    /**
     * What tells one run of a study from the others.
     *
     * @param table the name of its simulation
     * @param method the name of its method
     * @param seed the seed of both its table and its fit
     * @param <T> what names a kind of table
     * @param <M> what names a method
     */
    public record Run<T, M>(T table, M method, long seed) {}

    /** Every one of these methods on every one of these simulations, whose own seeds are ignored. Copies the maps. */
    public static <T, M> Study<T, M> of(Map<T, Simulation> tables, Map<M, Method> methods) {
        return new Study<>(
                new LinkedHashMap<>(tables),
                new LinkedHashMap<>(methods),
                run -> true,
                new Repetition(20, 1, Runtime.getRuntime().availableProcessors()));
    }

    /** How many tables to draw from each simulation. The default is 20. */
    public Study<T, M> repeats(int count) {
        Require.positive("`repeats`", count);
        return with(new Repetition(count, repetition.firstSeed(), repetition.threads()));
    }

    /** The seed of the first repeat; each further one takes the next number. The default is 1. */
    public Study<T, M> seed(long first) {
        return with(new Repetition(repetition.repeats(), first, repetition.threads()));
    }

    /** How many runs go on at once, each on one thread. It changes only their times. The default is one for each core. */
    public Study<T, M> threads(int count) {
        Require.positive("`threads`", count);
        return with(new Repetition(repetition.repeats(), repetition.firstSeed(), count));
    }

    /** Leaves out the runs that fail this test, such as those that an interrupted study has done. The rest stay the same. */
    public Study<T, M> only(Predicate<Run<T, M>> test) {
        return new Study<>(tables, methods, wanted.and(test), repetition);
    }

    /** The runs, in the order that {@link #run} reports them: by seed, and then in the order of the two maps. */
    public List<Run<T, M>> runs() {
        List<Run<T, M>> runs = new ArrayList<>();
        for (int repeat = 0; repeat < repetition.repeats(); repeat++) {
            for (T table : tables.keySet()) {
                for (M method : methods.keySet()) {
                    runs.add(new Run<>(table, method, repetition.firstSeed() + repeat));
                }
            }
        }
        return runs.stream().filter(wanted).toList();
    }

    /**
     * Does the runs, and hands each to the sink on this thread. A fit that fails is a trial that says so.
     *
     * @throws InputException before any run, if a name is unknown or settings do not go together
     * @throws CancellationException if this thread is interrupted; its flag stays set
     */
    public void run(Consumer<? super Trial<T, M>> sink) {
        List<Run<T, M>> runs = runs();
        runs.stream()
                .map(run -> new Run<>(run.table(), run.method(), repetition.firstSeed()))
                .distinct()
                .forEach(this::check);
        ExecutorService threads = OrderedJobs.threads(repetition.threads(), "trimem-study");
        try (OrderedJobs<Trial<T, M>> pool = new OrderedJobs<>(threads, LOOK_AHEAD * repetition.threads(), sink)) {
            for (List<Run<T, M>> sharing : byTable(runs)) {
                // The first method to need a table draws it, and it is garbage once the last is done.
                Supplier<Simulated> table = Suppliers.memoize(simulation(sharing.get(0))::run);
                sharing.forEach(run -> pool.submit(() -> Trial.of(run, method(run), table)));
            }
            pool.finish();
        } finally {
            threads.shutdownNow();
        }
    }

    private Collection<List<Run<T, M>>> byTable(List<Run<T, M>> runs) {
        return runs.stream()
                .collect(Collectors.groupingBy(
                        run -> Map.entry(run.table(), run.seed()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** One row is enough to show every mistake that does not depend on the cells. */
    private void check(Run<T, M> run) {
        method(run)
                .plan(simulation(run).rows(1).run(), UnaryOperator.identity())
                .check();
    }

    private Simulation simulation(Run<T, M> run) {
        return Objects.requireNonNull(tables.get(run.table())).seed(run.seed());
    }

    private Method method(Run<T, M> run) {
        return Objects.requireNonNull(methods.get(run.method()));
    }

    private Study<T, M> with(Repetition changed) {
        return new Study<>(tables, methods, wanted, changed);
    }
}
