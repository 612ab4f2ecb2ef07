package org.trimem.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.numerics.Vectors;

/** The matrix of the rows' gradients, from a model that need offer nothing more. */
public final class RowGradients {
    private final GradientModel model;
    private final int width;
    private final List<Observation> observations;

    /** For those rows. */
    public RowGradients(GradientModel model, Design design) {
        this.model = model;
        width = design.columns();
        observations = observations(design.mapColumns((column, cells) -> cells.clone()), design.response());
    }

    /** The rows that have those columns and responses. */
    public static List<Observation> observations(double[][] columns, double[] response) {
        return IntStream.range(0, response.length)
                .mapToObj(i -> new Observation(
                        Arrays.stream(columns).mapToDouble(cells -> cells[i]).toArray(), response[i]))
                .toList();
    }

    /** Each row's gradient, with zero for NaN. */
    public double[][] at(Parameters at) {
        int length = width * at.vectors().size();
        double[][] gradients = new double[observations.size()][];

        int undefined = 0;
        for (int i = 0; i < gradients.length; i++) {
            double[] gradient = model.gradient(observations.get(i), at);
            if (gradient.length != length) {
                throw new TrimemException("Model \"" + model.name() + "\" gave a gradient of " + gradient.length
                        + " entries, where " + length + " are needed.");
            }
            undefined += Double.isNaN(Vectors.dot(gradient, gradient)) ? 1 : 0;
            gradients[i] = Vectors.clipped(gradient, Double.POSITIVE_INFINITY);
        }
        ColumnReducer.checkDefined(model, undefined, gradients.length);
        return gradients;
    }
}
