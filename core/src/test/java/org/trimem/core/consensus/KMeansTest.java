package org.trimem.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;

class KMeansTest {
    private final double[][] axes = Designs.normal(300, 3, 1);

    @Test
    void movingOnlyTheChangedCentresReachesWhatLloydsStepsDo() {
        Partition start = new Partition(IntStream.range(0, 300).map(i -> i % 4).toArray(), 4);

        Partition reached = KMeans.from(start, axes);

        assertThat(reached.labels())
                .isEqualTo(start.settled(last -> nearest(last.centres(axes))).labels())
                .isNotEqualTo(start.labels());
    }

    @Test
    void fromCentresTheRowsBeginAtTheNearest() {
        double[][] centres = {{1, 0, 0}, {-1, 0, 1}, {0, 2, 0}};

        assertThat(KMeans.around(centres, axes).labels())
                .isEqualTo(KMeans.from(nearest(centres), axes).labels());
    }

    private Partition nearest(double[][] centres) {
        double[][] closeness = new double[centres.length][axes[0].length];
        for (int k = 0; k < centres.length; k++) {
            for (int a = 0; a < axes.length; a++) {
                for (int i = 0; i < axes[a].length; i++) {
                    closeness[k][i] -= Math.pow(axes[a][i] - centres[k][a], 2);
                }
            }
        }
        return Partition.of(closeness);
    }
}
