package org.trimem.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Iteration;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;

class ConvergenceTest {
    private static Parameters at(double... entries) {
        return Parameters.of(SparseVector.ofDense(entries));
    }

    @Test
    void theMovesAreThoseOfTheStartThatWon() {
        Convergence convergence = new Convergence();
        List<List<Parameters>> starts = List.of(
                List.of(at(9, 9), at(8, 9)), List.of(at(3, 0), at(0, 4), at(0, 4.5)), List.of(at(7, 7), at(7, 5)));
        for (List<Parameters> run : starts) {
            IntStream.range(0, run.size())
                    .forEach(t -> convergence.accept(new Iteration(t + 1, run.get(t), List.of())));
        }

        assertThat(convergence.moves(at(0, 4.5))).containsExactly(5, 0.5);
    }
}
