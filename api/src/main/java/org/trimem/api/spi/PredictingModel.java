package org.trimem.api.spi;

import org.trimem.api.Parameters;

/** A model that predicts the response. */
public interface PredictingModel extends GradientModel {
    /**
     * Each component's expected response for each row, in standard units: {@code [component][row]}. It reads only the
     * selected columns, which may have holes, and never the response.
     */
    double[][] predict(Design design, Parameters at);
}
