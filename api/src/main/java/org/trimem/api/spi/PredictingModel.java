package org.trimem.api.spi;

import java.util.Optional;
import org.trimem.api.Parameters;

/** A model that predicts the response. */
public interface PredictingModel extends GradientModel {
    /**
     * Each component's expected response for each row, in standard units: {@code [component][row]}. It reads only the
     * selected columns, which may have missing cells, and never the response.
     */
    double[][] predict(Design design, Parameters at);

    /**
     * The response that each row stays under with that probability, over all components, in standard units. It allows for
     * the row's missing cells. By default there is none, and the rows file has no interval.
     */
    default Optional<double[]> quantiles(Design design, Parameters at, double probability) {
        return Optional.empty();
    }
}
