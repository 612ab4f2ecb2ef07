package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CensoredTimeTest {
    private final Random random = new Random(2);

    private Draft table(String time, String status) {
        return new Draft(100)
                .noise("v", 2)
                .numbers(time, row -> random.nextExponential())
                .numbers(status, row -> random.nextInt(2))
                .response(time);
    }

    @ParameterizedTest
    @CsvSource({"time, status", "OS_MONTHS, OS_STATUS", "futime, fustat", "tenure, Churn", "daysToDeath, vital.status"})
    void aTimeBesideItsStatusAsksForTheEvent(String time, String status) {
        assertThat(table(time, status).warnings()).contains("--event " + status + ".");
        assertThat(table(time, status).roles(data -> data.withEvent(status)).warnings())
                .isEmpty();
    }

    @Test
    void theStatusMayBeWords() {
        assertThat(table("time", "sex")
                        .text("status", row -> row % 3 == 0 ? "alive" : "dead")
                        .warnings())
                .contains("--event status.");
    }

    @ParameterizedTest
    @CsvSource({"time, smoker", "time, marital_status", "income, status"})
    void otherResponsesAndOtherFlagsDrawNothing(String response, String flag) {
        assertThat(table(response, flag).warnings()).isEmpty();
    }
}
