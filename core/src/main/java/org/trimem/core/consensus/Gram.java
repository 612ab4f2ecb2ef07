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
        Share total = new Share(new double[vectors.length][rows.rows()], new double[1]);
        rows.scan(columns, new Product(freed, nuisances), total::add);
        trace = total.squares()[0];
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

    /** What some columns add to the trace, and to the images but for a constant. */
    private record Share(double[][] images, double[] squares) implements Serializable {

        void add(Share other) {
            Matrices.addScaled(images, 1, other.images);
            squares[0] += other.squares[0];
        }
    }

    /** The work on a block, for vectors that each add up to zero. */
    private record Product(double[][] vectors, double[][] nuisances) implements ColumnScan.BlockFunction<Share> {

        @Override
        public Share apply(int[] block, View.Reader reader) {
            List<PackedColumn> columns = Arrays.stream(block)
                    .mapToObj(column -> Standardising.of(reader.packed(column)).detached())
                    .toList();
            double[][] images = new double[vectors.length][columns.get(0).size()];
            for (int a = 0; a < vectors.length; a++) {
                addImage(columns, vectors[a], images[a]);
            }
            return new Share(images, new double[] {
                columns.stream().mapToDouble(this::squaresLeft).sum()
            });
        }

        private static void addImage(List<PackedColumn> columns, double[] vector, double[] image) {
            List<double[]> whole = new ArrayList<>();
            for (PackedColumn cells : columns) {
                if (cells.isPacked()) {
                    cells.addExcessTo(image, cells.dot(vector, 0));
                } else {
                    whole.add(cells.values());
                }
            }
            double[][] roots = whole.toArray(new double[0][]);
            Products.addCombined(new double[][] {image}, new double[][] {Matrices.times(roots, vector)}, roots);
        }

        private double squaresLeft(PackedColumn cells) {
            return cells.sumOfSquares()
                    - Arrays.stream(nuisances)
                            .mapToDouble(nuisance -> Math.pow(cells.dot(nuisance, 0), 2) / cells.size())
                            .sum();
        }
    }
}
