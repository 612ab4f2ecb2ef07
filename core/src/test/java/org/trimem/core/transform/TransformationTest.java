package org.trimem.core.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;

class TransformationTest {
    private static double[][] mapped(DoubleUnaryOperator function) {
        double[][] x = Designs.normal(60, 120, 1);
        Arrays.setAll(x, j -> Arrays.stream(x[j]).map(function).toArray());
        return x;
    }

    private static TableDesign apply(double[][] x) {
        return Transformation.apply(Designs.of(x), Transform.AUTO, 0.25, new Notes());
    }

    @Test
    void normalCellsAreLeftAlone() {
        double[][] x = mapped(z -> 5 + z);

        assertThat(apply(x).column(7)).containsExactly(x[7]);
    }

    @Test
    void skewedCellsGetALogarithmWithAKneeAtTheirSixtiethPercentile() {
        double[][] x = mapped(z -> Math.exp(1.5 * z));
        double knee = Arrays.stream(Matrices.flatten(x)).sorted().toArray()[(int) (0.6 * 60 * 120)];

        assertThat(apply(x).column(7)[3]).isCloseTo(Math.log1p(x[7][3] / knee), within(0.02));
    }

    @Test
    void aRowOfCountsThatIsTwiceAnotherBecomesTheSame() {
        double[][] x = mapped(z -> Math.rint(Math.exp(1 + 1.2 * z)));
        Arrays.stream(x).forEach(column -> column[1] = 2 * column[0]);

        double[][] rows = apply(x).byRow(new int[] {0, 1, 2, 3});

        assertThat(rows[1]).containsExactly(rows[0], within(1e-12));
    }
}
