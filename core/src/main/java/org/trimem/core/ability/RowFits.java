package org.trimem.core.ability;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.trimem.api.spi.LikelihoodModel;
import org.trimem.numerics.Matrices;

/** How the rows of a table fit, packed into arrays: objects would take several times the memory of a narrow table. */
final class RowFits extends AbstractList<LikelihoodModel.RowFit> implements RandomAccess {
    private final List<Piece> pieces;
    private final int rows;

    /**
     * Those of some neighbouring rows.
     *
     * @param probabilities {@code [component][row]}; empty if there is one component, which is certain
     */
    record Piece(double[] logTails, double[][] probabilities) {}

    /** Of pieces that are equally long, but for the last. */
    RowFits(List<Piece> pieces, int rows) {
        this.pieces = pieces;
        this.rows = rows;
    }

    static Piece pack(List<LikelihoodModel.RowFit> fits) {
        double[][] probabilities =
                fits.stream().map(LikelihoodModel.RowFit::probabilities).toArray(double[][]::new);
        boolean certain = Arrays.stream(probabilities).allMatch(own -> own.length == 1 && own[0] == 1);
        return new Piece(
                fits.stream().mapToDouble(LikelihoodModel.RowFit::logTail).toArray(),
                certain ? new double[0][] : Matrices.transpose(probabilities, probabilities[0].length));
    }

    @Override
    public LikelihoodModel.RowFit get(int row) {
        int length = pieces.get(0).logTails().length;
        Piece piece = pieces.get(row / length);
        return new LikelihoodModel.RowFit(
                piece.probabilities().length == 0
                        ? new double[] {1}
                        : Matrices.across(piece.probabilities(), row % length),
                piece.logTails()[row % length]);
    }

    @Override
    public int size() {
        return rows;
    }
}
