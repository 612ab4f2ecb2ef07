package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.RepeatedRows;

class DuplicatesTest {
    private final Random random = new Random(2);

    /** Answers from 1 to 10 that follow each person's leaning, with that much noise. */
    private int[][] answers(int people, int items, double noise) {
        return random.doubles(people, 1, 9).boxed().toList().stream()
                .map(leaning -> IntStream.range(0, items)
                        .map(item -> (int) Math.max(
                                1, Math.min(10, Math.rint(random.nextGaussian(leaning + item % 2, noise)))))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The people are repeated until there are that many rows. */
    private static String warning(int[][] answers, int rows) {
        Draft table = new Draft(rows);
        IntStream.range(0, answers[0].length)
                .forEach(item -> table.numbers("q" + item, row -> answers[row % answers.length][item]));
        assertThat(table.warning(checked -> Optional.of("" + RepeatedRows.beyondChance(checked.raw()))))
                .as("the ties that independent columns do not explain")
                .isNotEqualTo("0");
        return table.warning(new Duplicates());
    }

    @Test
    void copiesAreCounted() {
        assertThat(warning(answers(300, 8, 1.5), 400)).startsWith("100 of the 400 rows are duplicates");
    }

    @Test
    void peopleWhoAgreeAreNoCopies() {
        assertThat(warning(answers(500, 6, 0.5), 500)).isEmpty();
    }

    @Test
    void norAreThoseWhoGiveOneAnswerThroughout() {
        int[][] answers = answers(300, 20, 1.5);
        IntStream.range(0, 40).forEach(person -> Arrays.fill(answers[person], 3));
        assertThat(warning(answers, 300)).isEmpty();
    }
}
