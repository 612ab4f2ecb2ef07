package org.trimem.core.plan;

import org.trimem.core.pipeline.Settings;

/** All that a fit has been told. The exported description extends it, so that {@link Plan#of} can take one. Immutable. */
public abstract class Description {
    /** The plugins. */
    protected final Parts parts;

    /** Everything else. */
    protected final Settings settings;

    /** The description of these. */
    protected Description(Parts parts, Settings settings) {
        this.parts = parts;
        this.settings = settings;
    }
}
