package org.trimem.core.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ward's hierarchy of the rows, which holds a partition for every number of groups and needs no random start. */
final class Dendrogram {
    /**
     * One merger. The rows of each side are adjacent in {@link #next}'s order.
     *
     * @param cost the rise in the sum of squares
     * @param first the first row of the smaller side
     * @param size the rows on that side
     */
    private record Merger(double cost, int first, int size) {}

    private final List<Merger> mergers = new ArrayList<>();
    private final int[] next;

    /** By chains of nearest neighbours, in quadratic time (Murtagh, 1983). The squared distances are overwritten. */
    Dendrogram(double[][] squares) {
        int n = squares.length;
        next = new int[n];
        int[] last = IntStream.range(0, n).toArray();
        int[] sizes = IntStream.range(0, n).map(i -> 1).toArray();
        int[] alive = IntStream.range(0, n).toArray();
        int[] chain = new int[n];
        int length = 0;
        for (int left = n; left > 1; ) {
            if (length == 0) {
                chain[length++] = alive[0];
            }
            int tip = chain[length - 1];
            int nearest = nearest(squares[tip], alive, left, tip, length > 1 ? chain[length - 2] : -1);
            if (length == 1 || nearest != chain[length - 2]) {
                chain[length++] = nearest;
                continue;
            }
            length -= 2;
            int small = sizes[tip] < sizes[nearest] ? tip : nearest;
            int large = tip + nearest - small;
            mergers.add(new Merger(squares[tip][nearest], small, sizes[small]));
            int place = Arrays.binarySearch(alive, 0, left--, small);
            System.arraycopy(alive, place + 1, alive, place, left - place);
            merge(squares, sizes, alive, left, small, large);
            next[last[large]] = small;
            last[large] = last[small];
        }
        // A parent is merged after its children, so it must come before them where their costs are equal.
        Collections.reverse(mergers);
        mergers.sort(Comparator.comparingDouble(Merger::cost).reversed());
    }

    /** A tie goes to the row that the chain came from, or the chain might never end. */
    private static int nearest(double[] squares, int[] alive, int count, int self, int previous) {
        int nearest = previous;
        double least = previous < 0 ? Double.POSITIVE_INFINITY : squares[previous];
        for (int p = 0; p < count; p++) {
            if (squares[alive[p]] < least && alive[p] != self) {
                nearest = alive[p];
                least = squares[nearest];
            }
        }
        return nearest;
    }

    /** Lance and Williams's update. */
    private static void merge(double[][] squares, int[] sizes, int[] alive, int count, int small, int large) {
        double between = squares[small][large];
        for (int p = 0; p < count; p++) {
            int other = alive[p];
            squares[large][other] = ((sizes[small] + sizes[other]) * squares[small][other]
                            + (sizes[large] + sizes[other]) * squares[large][other]
                            - sizes[other] * between)
                    / (sizes[small] + sizes[large] + sizes[other]);
            squares[other][large] = squares[large][other];
        }
        sizes[large] += sizes[small];
    }

    /** The partition into that many groups. A handful of stray rows is split off only when nothing else is left. */
    Partition cut(int count) {
        int least = Partition.leastSize(next.length, count);
        List<Merger> undone = Stream.concat(
                        mergers.stream().filter(merger -> merger.size >= least),
                        mergers.stream().filter(merger -> merger.size < least))
                .limit(count - 1L)
                .toList();
        int[] labels = new int[next.length];
        for (int k = 0; k < undone.size(); k++) {
            for (int row = undone.get(k).first, taken = 0; taken < undone.get(k).size; row = next[row], taken++) {
                labels[row] = k + 1;
            }
        }
        return new Partition(labels, count);
    }
}
