package org.trimem.core.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SharedJobsTest {

    @Test
    void theCallerDoesAllTheJobsIfNoHelperComes() {
        assertThat(SharedJobs.map(4, number -> number * number, helper -> {}, 3))
                .containsExactly(0, 1, 4, 9);
    }

    @Test
    void theResultsKeepTheirOrderThoughTheFirstEndsLast() {
        CompletableFuture<Integer> second = new CompletableFuture<>();

        List<Integer> results = SharedJobs.map(
                2,
                number -> number == 0 ? second.join() : second.complete(7) ? 1 : 0,
                helper -> new Thread(helper).start(),
                1);

        assertThat(results).containsExactly(7, 1);
    }

    @Test
    void theFirstFailureIsThrownAsItIs() {
        assertThatThrownBy(() -> SharedJobs.map(
                        3,
                        number -> {
                            throw new IllegalStateException("job " + number);
                        },
                        Runnable::run,
                        1))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("job 0");
    }

    @Test
    void anInterruptedCallerBeginsNoFurtherJob() {
        List<Integer> begun = new ArrayList<>();

        assertThatThrownBy(() -> SharedJobs.map(
                        3,
                        number -> {
                            Thread.currentThread().interrupt();
                            return begun.add(number);
                        },
                        helper -> {},
                        1))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(begun).containsExactly(0);
    }
}
