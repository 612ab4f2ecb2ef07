package org.trimem.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.Column;
import org.trimem.api.DateOrder;
import org.trimem.api.InputException;

class DatesTest {
    /** The days from 1970 to the first of March 2024: 54 years, 13 leap days, January and a long February. */
    private static final int MARCH = 54 * 365 + 13 + 31 + 29;

    private static Column.Text text(String cells) {
        return new Column.Text("day", List.of(cells.split(";", -1)));
    }

    @ParameterizedTest
    @CsvSource({
        "YEAR_FIRST,2024-03-01,0",
        "YEAR_FIRST,2024/2/29,-1",
        "DAY_FIRST,2024-03-05,4",
        "MONTH_FIRST,2024-03-05,4",
        "DAY_FIRST,04/03/2024,3",
        "DAY_FIRST,4.3.2024,3",
        "MONTH_FIRST,04/03/2024,33",
        "YEAR_FIRST,2024-03-01T06:00,0.25",
        "YEAR_FIRST,2024-03-01 00:22:30,0.015625",
        "YEAR_FIRST,2024-03-01T18:00:00.000+02:00,0.75",
        "MONTH_FIRST,3/1/2024 6:00 PM,0.75",
        "MONTH_FIRST,3/1/2024 12:00 am,0",
        "MONTH_FIRST,3/1/2024 12:00:00 pm,0.5"
    })
    void aDateCountsItsDaysAndItsTimeOfDay(DateOrder order, String date, double fromMarch) {
        assertThat(order.days(date)).isCloseTo(MARCH + fromMarch, within(1e-9));
    }

    @Test
    void aDateBefore1970IsNegative() {
        assertThat(DateOrder.YEAR_FIRST.days("1969-12-31 12:00")).isEqualTo(-0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "YEAR_FIRST,2023-02-29",
        "YEAR_FIRST,01/03/2024",
        "YEAR_FIRST,2024-03-01 25:00",
        "DAY_FIRST,03/13/2024",
        "DAY_FIRST,01/03/24",
        "MONTH_FIRST,13/03/2024",
        "MONTH_FIRST,3.1.2024",
        "MONTH_FIRST,soon"
    })
    void whatIsNoDateInThatOrderIsNaN(DateOrder order, String date) {
        assertThat(order.days(date)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01-02;;2024-03-04,YEAR_FIRST",
        "01/02/2024;13/02/2024,DAY_FIRST",
        "01/02/2024;02/13/2024,MONTH_FIRST",
        "01.02.2024;03.04.2024,DAY_FIRST",
        "2024-01-02;13/02/2024,DAY_FIRST",
        "01/02/2024;03/04/2024,",
        "13/02/2024;02/13/2024,"
    })
    void aColumnHasAnOrderOnlyIfJustOneReadingFitsEveryCell(String cells, DateOrder order) {
        assertThat(Dates.order(text(cells))).isEqualTo(Optional.ofNullable(order));
    }

    @ParameterizedTest
    @CsvSource({"2024-01-02;;3/4/2024 10:00,true", "2024-01-02;soon,false", "2024-01;2024-02,false", ";,false"})
    void aColumnHoldsDatesIfEveryFilledCellLooksLikeOne(String cells, boolean dates) {
        assertThat(Dates.areIn(text(cells))).isEqualTo(dates);
    }

    @Test
    void aGapStaysMissingAndNumbersAreDaysAlready() {
        assertThat(Dates.days(text("02/03/2024;"), DateOrder.DAY_FIRST).toArray())
                .isEqualTo(new double[] {MARCH + 1, Double.NaN});
        assertThat(Dates.days(new Column.Numbers("day", new double[] {5}), DateOrder.DAY_FIRST)
                        .toArray())
                .containsExactly(5);
    }

    @Test
    void aCellThatIsNoDateIsRefusedByItsRowAndColumn() {
        assertThatThrownBy(() -> Dates.days(text("02/03/2024;;03/13/2024"), DateOrder.DAY_FIRST))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Row 3", "\"03/13/2024\"", "\"day\"");
    }
}
