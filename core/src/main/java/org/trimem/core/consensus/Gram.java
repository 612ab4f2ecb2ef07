package org.trimem.core.consensus;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.scan.View;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** The rows' inner products in some standardised columns, less what some nuisances explain. The matrix is never formed: a product is a scan. */
final class Gram {

    private final TableDesign rows;
    private final int[] columns;
    private final double[][] nuisances;
    private double trace;

    /** The nuisances are orthogonal and standardised. */
    Gram(TableDesign rows, int[] columns, double[][] nuisances) {
        this.rows = rows;
        this.columns = columns;
        this.nuisances = nuisances;
    }

    /** The matrix times each of those vectors. The nuisances are taken from them and their images, so that sparse columns stay sparse. */
    double[][] times(double[][] vectors) {
        double[][] freed = Matrices.copy(vectors);
        Arrays.stream(freed).forEach(this::free);
        Share total = new Share(
                new double[vectors.length][rows.rows()], new double[rows.rows()][vectors.length], new double[1]);
        rows.scan(columns, new Product(freed, Matrices.transpose(freed, rows.rows()), nuisances), total::add);
        trace = total.squares()[0];
        Matrices.addScaled(total.images(), 1, Matrices.transpose(total.imagesByRow(), vectors.length));
        Arrays.stream(total.images()).forEach(this::free);
        return total.images();
    }

    /** The sum of its diagonal, which is known after a product. */
    double trace() {
        return trace;
    }

    private void free(double[] vector) {
        Vectors.addScaled(vector, -Vectors.sum(vector) / vector.length, Vectors.filled(vector.length, 1));
        Standardising.remove(nuisances, vector);
    }

    /** What some columns add to the trace, and to the images but for a constant: packed ones by row. A part that none adds to is empty. */
    private record Share(double[][] images, double[][] imagesByRow, double[] squares) implements Serializable {

        void add(Share other) {
            Matrices.addScaled(images, 1, other.images);
            Matrices.addScaled(imagesByRow, 1, other.imagesByRow);
            squares[0] += other.squares[0];
        }
    }

    /** The work on a block, for vectors that each add up to zero. They are also given by row. */
    private record Product(double[][] vectors, double[][] byRow, double[][] nuisances)
            implements ColumnScan.BlockFunction<Share> {

        @Override
        public Share apply(int[] block, View.Reader reader) {
            List<double[]> whole = new ArrayList<>();
            double[][] imagesByRow = new double[0][];
            double squares = 0;
            for (int column : block) {
                PackedColumn cells = Standardising.of(reader.packed(column));
                squares += cells.sumOfSquares()
                        - Arrays.stream(nuisances)
                                .mapToDouble(nuisance -> Math.pow(cells.dot(nuisance, 0), 2) / cells.size())
                                .sum();
                if (cells.isPacked()) {
                    imagesByRow = imagesByRow.length > 0 ? imagesByRow : new double[byRow.length][vectors.length];
                    add(cells, imagesByRow);
                } else {
                    whole.add(cells.values());
                }
            }
            double[][] images = new double[whole.isEmpty() ? 0 : vectors.length][byRow.length];
            Products.addThroughRoots(images, whole.toArray(new double[0][]), vectors);
            return new Share(images, imagesByRow, new double[] {squares});
        }

        /** The common value is a constant, which neither the vectors nor the images have. */
        private void add(PackedColumn cells, double[][] imagesByRow) {
            double[] loadings = new double[vectors.length];
            for (int p = 0; p < cells.singles(); p++) {
                Vectors.addScaled(loadings, cells.values()[p] - cells.common(), byRow[cells.row(p)]);
            }
            for (int p = 0; p < cells.singles(); p++) {
                Vectors.addScaled(imagesByRow[cells.row(p)], cells.values()[p] - cells.common(), loadings);
            }
        }
    }
}
