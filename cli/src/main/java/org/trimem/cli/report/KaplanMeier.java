package org.trimem.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Series;

/**
 * The product-limit estimate of a survival function (Kaplan and Meier, 1958), as the corners of its steps.
 *
 * @param times where the corners lie
 * @param shares the share with no event yet at each
 */
record KaplanMeier(double[] times, double[] shares) {
    /** One row's time, whether it ended in the event, and its positive weight. */
    record Time(double value, boolean event, double weight) {}

    /** That of some times, of which there is at least one. A row that is censored at the time of an event was still at risk. */
    static KaplanMeier of(List<Time> observed) {
        List<Time> rising = observed.stream()
                .sorted(Comparator.comparingDouble(Time::value).thenComparing(time -> !time.event()))
                .toList();
        DoubleStream.Builder times =
                DoubleStream.builder().add(Math.min(0, rising.get(0).value()));
        DoubleStream.Builder shares = DoubleStream.builder().add(1);
        double atRisk = rising.stream().mapToDouble(Time::weight).sum();
        double share = 1;
        for (Time time : rising) {
            if (time.event()) {
                times.add(time.value()).add(time.value());
                shares.add(share);
                share *= Math.max(0, 1 - time.weight() / atRisk);
                shares.add(share);
            }
            atRisk -= time.weight();
        }
        return new KaplanMeier(
                times.add(rising.get(rising.size() - 1).value()).build().toArray(),
                shares.add(share).build().toArray());
    }

    Series series(String name, Look look) {
        return new Series(name, look, Series.Shape.LINE, times, shares);
    }
}
