package example;

import java.util.Arrays;
import org.trimem.api.spi.Aggregator;

/** A third party's aggregator, which {@code .ci/spark} passes with {@code --jars}. It is not serialisable. */
public final class Middle implements Aggregator {
    @Override
    public String name() {
        return "middle";
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
