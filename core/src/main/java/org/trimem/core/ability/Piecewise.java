package org.trimem.core.ability;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.core.table.RowFacts;
import org.trimem.numerics.Matrices;

/** Asks a model about a very tall table's rows a piece at a time, so that the columns which it copies stay small. */
public final class Piecewise {
    /** The most rows in a piece. Fifty columns of them take 20 MB, and effects of a fortieth of the noise still show. */
    public static final int ROWS = 50_000;

    private Piecewise() {}

    /** How each row fits. */
    public static List<LikelihoodModel.RowFit> assess(LikelihoodModel model, Design design, Parameters at) {
        return new RowFits(map(design, piece -> RowFits.pack(model.assess(piece, at))), design.rows());
    }

    /** The function's values on the pieces, in their order. */
    public static <T> List<T> map(Design design, Function<Design, T> function) {
        return of(design, design::subset).map(function).toList();
    }

    /** The pieces, as that function makes them of their rows. Subjects are never parted, so a table of them is one piece. */
    public static <D extends Design> Stream<D> of(D design, Function<int[], D> subset) {
        int n = design.rows();
        return n <= ROWS || RowFacts.of(design).hasSubjects()
                ? Stream.of(design)
                : IntStream.range(0, 1 + (n - 1) / ROWS)
                        .mapToObj(piece -> IntStream.range(piece * ROWS, Math.min(n - ROWS, piece * ROWS) + ROWS)
                                .toArray())
                        .map(subset);
    }

    /** The pieces' arrays, one after another. */
    public static double[] join(Stream<double[]> pieces) {
        return Matrices.flatten(pieces.toArray(double[][]::new));
    }
}
