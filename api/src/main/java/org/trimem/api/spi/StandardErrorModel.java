package org.trimem.api.spi;

import java.util.List;
import org.trimem.api.Component;
import org.trimem.api.Parameters;

/** A model that gives standard errors, taking the selected columns as given. */
public interface StandardErrorModel extends GradientModel {
    /**
     * The standard errors of what {@link #describe} gives, in the same shape; empty if the rows do not determine them.
     *
     * @param design the rows that were not flagged
     */
    List<Component> standardErrors(Design design, Parameters at);
}
