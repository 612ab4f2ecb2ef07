package org.trimem.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;

class StudyChartTest {
    @Test
    void theLongestNumericFactorGoesAcrossWithALineForEachMethodAndAPanelForEachTable() {
        Map<Levels, Repeats> results = new LinkedHashMap<>();
        Levels.cross(Map.of(
                        Factor.N, List.of(100, 200),
                        Factor.EPSILON, List.of(0.2, 0.0, 0.1),
                        Factor.AGGREGATOR, List.of("mean", "median")))
                .forEach(point -> results.put(point, Rows.repeats(point, 0, 1 + point.number(Factor.EPSILON), 9)));

        List<Plot> panels = new StudyChart(results).panels();

        assertThat(panels).extracting(Plot::title).containsExactly("n = 100", "n = 200");
        assertThat(panels.get(1).series()).extracting(Series::name).containsExactly("mean", "median");
        assertThat(panels.get(1).series().get(0).x()).containsExactly(0, 0.1, 0.2);
        assertThat(panels.get(1).series().get(0).y()).containsExactly(1, 1.1, 1.2);
    }

    @Test
    void withNoNumberVaryingEachRunStandsAtItsSeed() {
        Plot plot = new StudyChart(Map.of(Levels.NONE, Rows.repeats(Levels.NONE, 3, 4)))
                .panels()
                .get(0);

        assertThat(plot.series().get(0).x()).containsExactly(1, 2);
        assertThat(plot.series().get(0).y()).containsExactly(3, 4);
    }

    @Test
    void aFailedRunRanksAsTheWorst() {
        assertThat(Rows.repeats(Levels.NONE, 1, Double.NaN, 2, 4).error()).isEqualTo(3);
        assertThat(Rows.repeats(Levels.NONE, 1, Double.NaN).error()).isInfinite();
    }
}
