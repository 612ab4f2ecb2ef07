package org.trimem.bench.ablation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trimem.api.RowResult;
import org.trimem.numerics.RandIndex;
import org.trimem.numerics.Ranks;
import org.trimem.numerics.Vectors;

/** Scores against a known answer. */
final class Scores {
    private Scores() {}

    /** The adjusted Rand index of the counted rows' components with their classes, which are numbered from 0. */
    static double adjustedRand(List<RowResult> rows, double[] classes, IntPredicate counted) {
        double[][] counts = new double[(int) classes[Vectors.argMax(classes)] + 1]
                [rows.get(0).probabilities().size()];
        IntStream.range(0, classes.length)
                .filter(counted)
                .forEach(i -> counts[(int) classes[i]][rows.get(i).component() - 1]++);
        return RandIndex.adjusted(counts);
    }

    /** The area under the ROC curve, for rows that are marked 1 or 0. */
    static double areaUnderCurve(double[] scores, double[] marks) {
        double marked = Vectors.sum(marks);
        double meanRank = Vectors.dot(Ranks.shares(scores), marks) / marked;
        return 0.5 + (meanRank - 0.5) * marks.length / (marks.length - marked);
    }

    /** R², or the Brier skill of a probability; at least 0, so that one ruined table cannot outweigh a folder. */
    static double explained(double[] predicted, double[] actual) {
        double mean = Vectors.sum(actual) / actual.length;
        double total = Arrays.stream(actual).map(y -> (y - mean) * (y - mean)).sum();
        return Math.max(0, 1 - Math.pow(Vectors.distance(predicted, actual), 2) / total);
    }
}
