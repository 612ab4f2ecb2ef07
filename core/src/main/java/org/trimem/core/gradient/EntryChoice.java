package org.trimem.core.gradient;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.trimem.core.em.Em;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.select.Ebic;
import org.trimem.core.select.Sweep;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/**
 * Chooses an equation's free entries at the one penalty, by tests that need no likelihood: Rao's lets an entry in, and Wald's
 * sends one out. Both take the gradients' variance from the rows. Where vectors share their columns, a column's entries go
 * together.
 */
final class EntryChoice {

    /** With a fixed sparsity, this many more are let in, so that a wrong pick can be replaced. */
    private static final int SPARE = 2;

    private final Equation equation;
    private final FitTask task;
    private final boolean shared;
    private final int[] allowed;
    private final double penalty;

    EntryChoice(Equation equation, FitTask task, boolean shared, int[] allowed) {
        this.equation = equation;
        this.task = task;
        this.shared = shared;
        this.allowed = allowed;
        penalty = Ebic.ofColumn(
                shared ? task.components() : 1,
                Vectors.sum(task.design().weights()),
                task.design().columns());
    }

    /** The free entries with those that earn their penalty, added one by one. */
    int[] grown(Root root, double[] weights) {
        double[][] gradients = Arrays.copyOf(equation.gradients(root.entries(), weights), equation.size() + 1);
        int last = equation.size();
        gradients[last] = Vectors.filled(weights.length, 1);
        Sweep sweep = new Sweep(Products.cross(gradients, weights));
        BitSet inside = new BitSet();
        IntConsumer add = entry -> {
            sweep.add(entry);
            inside.set(entry);
        };
        Arrays.stream(root.free()).forEach(add);
        while (true) {
            double[] statistics = new double[last];
            Arrays.stream(allowed)
                    .filter(entry -> !inside.get(entry) && sweep.canAdd(entry) && hasRoom(inside, entry, SPARE))
                    .forEach(entry -> statistics[group(entry)] += sweep.gain(entry));
            int best = last == 0 ? 0 : Vectors.argMax(statistics);
            if (last == 0 || !(statistics[best] > (task.sparsity().isPresent() ? 0 : penalty))) {
                return inside.stream().toArray();
            }
            IntStream.range(0, last).filter(entry -> group(entry) == best).forEach(add);
        }
    }

    /**
     * The last word, after a pruning. Wald's statistics shrink as classes come apart, and may send out every entry of a
     * perfect fit; Rao's do not, so whatever earns its penalty by them comes back. A fixed sparsity has no room for that.
     */
    int[] recalled(Root root, double[] weights) {
        return task.sparsity().isPresent() ? root.free() : grown(root, weights);
    }

    /** The free entries without those that do not earn their penalty, dropped one by one. */
    int[] pruned(Root root, double[] weights) {
        int[] free = root.free();
        int last = free.length;
        double[][] covariance = yardstick(root, weights);
        // Sweeping the covariance on an entry conditions the others, and their estimates beside them, on its being
        // zero.
        double[][] products = new double[last + 1][];
        products[last] = Constant.appended(Vectors.pick(root.entries(), free), 0);
        IntStream.range(0, last).forEach(p -> products[p] = Constant.appended(covariance[p], products[last][p]));
        Sweep zeros = new Sweep(products);
        BitSet inside = new BitSet();
        Arrays.stream(free).forEach(inside::set);
        while (true) {
            Map<Integer, Double> statistics = new TreeMap<>();
            IntStream.range(0, last)
                    .filter(p -> inside.get(free[p])
                            && !equation.isConstant(free[p])
                            && (task.sparsity().isEmpty() || !hasRoom(inside, free[p], 1)))
                    .forEach(p -> statistics.merge(group(free[p]), zeros.gain(p), Double::sum));
            Optional<Integer> worst = statistics.entrySet().stream()
                    .min(Map.Entry.comparingByValue())
                    .filter(weakest -> task.sparsity().isPresent() || weakest.getValue() < penalty)
                    .map(Map.Entry::getKey);
            if (worst.isEmpty()) {
                return inside.stream().toArray();
            }
            IntStream.range(0, last).filter(p -> group(free[p]) == worst.get()).forEach(p -> {
                zeros.add(p);
                inside.clear(free[p]);
            });
        }
    }

    /**
     * The covariance against which the free entries are measured. Where they nearly separate two classes, the fit's length
     * is in such doubt that every entry gets about the same Wald statistic (Hauck and Donner, 1977). A fixed sparsity
     * needs only their ranks, so it takes the curvature at the origin, where no class is separated, if that is a maximum's.
     */
    private double[][] yardstick(Root root, double[] weights) {
        Newton newton = new Newton(equation, weights, root.free());
        Optional<double[][]> atOrigin =
                task.sparsity().isPresent() ? newton.inverseCurvature(new double[equation.size()]) : Optional.empty();
        return atOrigin.or(() -> newton.covariance(root.entries())).orElseGet(() -> uninformed(root.free().length));
    }

    /** Where the rows give no covariance, no entry can be shown to be idle, and size alone ranks them. */
    private static double[][] uninformed(int size) {
        return Arrays.stream(Matrices.identity(size))
                .map(line -> Vectors.scaled(line, Em.EXACT * Em.EXACT))
                .toArray(double[][]::new);
    }

    private int group(int entry) {
        return shared ? entry % equation.width() : entry;
    }

    /** Whether that entry's vector selects fewer columns than the task fixes, plus the spare ones. */
    private boolean hasRoom(BitSet inside, int entry, int spare) {
        long own = inside.stream()
                .filter(other -> other / equation.width() == entry / equation.width() && !equation.isConstant(other))
                .count();
        return task.sparsity().isEmpty() || own < task.sparsity().getAsInt() + spare;
    }
}
