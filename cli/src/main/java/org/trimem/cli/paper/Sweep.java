package org.trimem.cli.paper;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trimem.cli.chart.Axis;
import org.trimem.cli.chart.Bars;
import org.trimem.cli.chart.Look;
import org.trimem.cli.chart.Panel;
import org.trimem.cli.chart.Plot;
import org.trimem.cli.chart.Series;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Levels;

/**
 * The plan of one panel.
 *
 * @param abscissa what varies across it
 * @param ordinate what is measured
 * @param paths the points to run, for each of its curves
 */
record Sweep(Abscissa abscissa, Ordinate ordinate, List<Path> paths) {
    /** A run that ends this close has found β*: a wrong column alone costs 1, and the floors lie well under this. */
    static final double CLOSE = 0.2;

    enum Abscissa {
        RATE("√(n / (s log d))"),
        ITERATION("iteration"),
        DIMENSION("d"),
        EPSILON("ε");

        final String title;

        Abscissa(String title) {
            this.title = title;
        }
    }

    enum Ordinate {
        ERROR("error"),
        LOG_ERROR("error"),
        SUCCESS("runs that end within " + CLOSE + " of β*");

        final String title;

        Ordinate(String title) {
            this.title = title;
        }
    }

    /** The points of one curve. Along iterations there is just one, whose runs are followed. */
    record Path(String label, List<Levels> points) {
        /** A path for each level of one factor, which names it. */
        static List<Path> each(Levels base, Factor factor, List<?> levels, Function<Levels, List<Levels>> points) {
            String symbol = factor == Factor.EPSILON ? "ε" : factor.column();
            return base.over(factor, levels).stream()
                    .map(point -> new Path(symbol + " = " + point.get(factor), points.apply(point)))
                    .toList();
        }
    }

    List<Curve> measure(Runs runs) {
        return paths.stream().map(path -> measure(path, runs)).toList();
    }

    private Curve measure(Path path, Runs runs) {
        if (abscissa == Abscissa.ITERATION) {
            double[] errors = runs.trace(path.points().get(0));
            return new Curve(
                    path.label(),
                    IntStream.rangeClosed(1, errors.length).asDoubleStream().toArray(),
                    errors);
        }
        return new Curve(
                path.label(),
                path.points().stream().mapToDouble(this::position).toArray(),
                path.points().stream()
                        .map(runs::at)
                        .mapToDouble(
                                repeats -> ordinate == Ordinate.SUCCESS ? repeats.shareWithin(CLOSE) : repeats.error())
                        .toArray());
    }

    private double position(Levels point) {
        return abscissa == Abscissa.RATE
                ? Math.sqrt(point.number(Factor.N) / (point.number(Factor.SPARSITY) * Math.log(point.number(Factor.D))))
                : point.number(abscissa == Abscissa.DIMENSION ? Factor.D : Factor.EPSILON);
    }

    Panel draw(String title, List<Curve> curves) {
        Series.Shape shape = ordinate == Ordinate.SUCCESS
                ? Series.Shape.BARS
                : abscissa == Abscissa.ITERATION ? Series.Shape.TRACE : Series.Shape.MARKED_LINE;
        List<Series> series = IntStream.range(0, curves.size())
                .mapToObj(c -> new Series(
                        curves.get(c).label(),
                        Look.of(c),
                        shape,
                        curves.get(c).x(),
                        curves.get(c).y()))
                .toList();
        Axis across = Axis.of(abscissa.title, Axis.Scale.LINEAR);
        return switch (ordinate) {
            case ERROR -> new Plot(title, across, Axis.fromZero(ordinate.title), series);
            case LOG_ERROR -> new Plot(title, across, Axis.of(ordinate.title, Axis.Scale.LOG), series);
            case SUCCESS -> new Bars(title, abscissa.title, ordinate.title, series);
        };
    }
}
