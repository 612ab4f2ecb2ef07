package org.trimem.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.core.table.Designs;
import org.trimem.core.table.TableDesign;

class EngineTest {
    private static Schedule once(int sparsity, double trim) {
        return new Schedule(sparsity, trim, new BitSet(), OptionalDouble.of(0.5), 1, 0);
    }

    @Test
    void aStepAddsTheTrimmedMeanGradientAndKeepsTheLargestEntries() {
        TableDesign design = Designs.withResponse(
                new double[] {1, 1, 1, 1, 1},
                new double[] {1, 2, 3, 4, 900},
                new double[] {0, 1, 1, 1, -900},
                new double[] {-5, -5, -5, -5, 0});

        Parameters next = Designs.engine().step(design, Parameters.of(SparseVector.ZERO), once(2, 0.2));

        assertThat(next.vector(0).toDense(3)).containsExactly(new double[] {1.5, 0, -2.5}, within(1e-12));
    }

    @Test
    void theMeansOfGroupsAreNominatedByTheirDifferenceAndNotTheirLevel() {
        TableDesign design =
                Designs.of(new double[] {9, 9, 9, 9}, new double[] {1, 1, -1, -1}, new double[] {0.5, 0.5, 0, 0});

        List<int[]> nominated = Designs.engine()
                .nominate(design, Gradients.ofMeans(new double[][] {{1, 1, 0, 0}, {0, 0, 1, 1}}), once(1, 0));

        assertThat(nominated).allSatisfy(columns -> assertThat(columns).containsExactly(1));
    }

    @Test
    void theTrimIsAShareOfTheRowsThatCarryTheGradient() {
        double[] rare =
                IntStream.range(0, 100).mapToDouble(i -> i < 10 ? 0.9 : -0.1).toArray();

        double squares = 10 * 0.81 + 90 * 0.01;
        assertThat(Gradients.ofSlopes(List.of(rare)).effectiveShare())
                .isCloseTo(squares * squares / (10 * 0.6561 + 90 * 1e-4) / 100, within(1e-12));
    }
}
