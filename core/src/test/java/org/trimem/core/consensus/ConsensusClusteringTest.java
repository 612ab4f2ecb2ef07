package org.trimem.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Margin;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

class ConsensusClusteringTest {
    @Test
    void normalScoresAreTheQuantilesOfTheMeanRanks() {
        double[] scores = new Margin(new double[] {30, 10, 20, 20}).normalScores(Margin.quantiles(4));

        assertThat(scores).containsExactly(new double[] {1.1503494, -1.1503494, 0, 0}, within(1e-6));
    }

    @Test
    void twoPeaksHaveAValleyAndSkewOrWholeNumbersHaveNone() {
        double[] z = Designs.normal(600, 1, 1)[0];

        assertThat(new Margin(IntStream.range(0, 600)
                                .mapToDouble(i -> z[i] + 5 * (i % 2))
                                .toArray())
                        .valley())
                .isGreaterThan(5);
        assertThat(new Margin(Arrays.stream(z).map(Math::exp).toArray()).valley())
                .isLessThan(3);
        assertThat(new Margin(Arrays.stream(z)
                                .map(value -> Math.rint(2 * value))
                                .toArray())
                        .valley())
                .isLessThan(3);
    }

    @Test
    void halvingANormalVariableLosesClassificationLikelihood() {
        double[] z = IntStream.range(0, 2000)
                .mapToDouble(i -> Tails.normalQuantile((i + 0.5) / 2000))
                .toArray();

        double gain = Discriminant.classificationGain(
                new double[][] {z},
                new Partition(IntStream.range(0, 2000).map(i -> i / 1000).toArray(), 2));

        assertThat(gain).isCloseTo(-Math.log((1.01 - 2 / Math.PI) / 1.01) / 2 - Math.log(2), within(1e-3));
    }

    @Test
    void aSkewedCloudWithCorrelatedColumnsShowsNoClusters() {
        double[][] x = Designs.normal(300, 12, 2);
        for (int j = 1; j < x.length; j++) {
            x[j] = Vectors.scaled(x[j], Math.sqrt(1 - 0.81));
            Vectors.addScaled(x[j], 0.9, x[j - 1]);
        }
        Arrays.setAll(
                x,
                j -> Arrays.stream(x[j]).map(value -> Math.exp(value / 2) - 1).toArray());

        assertThat(new ConsensusClustering(Designs.of(x), row -> true, Repertoire.WHOLE).evidence())
                .isLessThan(1);
    }

    @Test
    void threeClustersAreCountedAndProposed() {
        double[][] x = Designs.normal(240, 10, 3);
        IntStream.range(0, 6)
                .forEach(j -> Arrays.setAll(x[j], i -> (x[j][i] + (i % 3 == j % 3 ? 5 : 0) - 5 / 3.0) / 2.5));

        ConsensusClustering consensus = new ConsensusClustering(Designs.of(x), row -> true, Repertoire.WHOLE);
        Proposal proposal =
                consensus.propose(consensus.stabilities(1, 20).best()).get(0);

        assertThat(consensus.evidence()).isGreaterThan(1);
        assertThat(Partition.of(proposal.memberships())
                        .agreement(new Partition(
                                Arrays.stream(proposal.rows()).map(i -> i % 3).toArray(), 3)))
                .isEqualTo(1);
    }

    @Test
    void theConsensusOutvotesOnePartitionsErrors() {
        Partition truth = new Partition(new int[] {0, 0, 0, 0, 0, 1, 1, 1, 1, 1}, 2);
        Partition wrong = new Partition(new int[] {1, 1, 1, 0, 0, 0, 0, 0, 0, 0}, 2);

        assertThat(Ensemble.common(List.of(wrong, truth, truth)).agreement(truth))
                .isEqualTo(1);
    }

    @Test
    void principalComponentsCountTheDirectionsThatStandOutFromNoise() {
        double[][] x = Designs.normal(200, 60, 4);
        double[][] factors = Designs.normal(200, 2, 5);
        IntStream.range(0, 40).forEach(j -> Vectors.addScaled(x[j], 1, factors[j % 2]));

        assertThat(PrincipalComponents.of(x, 10, Workers.NONE).signals()).isEqualTo(2);
    }
}
