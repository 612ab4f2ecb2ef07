package org.trimem.api.spi;

/** A fact about a model that decides how the table is prepared and the parameters are thresholded. */
public enum Trait {
    /** It needs a response, which it takes in the table's units. */
    RESPONSE,
    /** It needs a response, which the default fit centres and scales like the columns. */
    SCALED_RESPONSE,
    /** It refuses a response. A model with none of these three traits takes one if the table has one. */
    NO_RESPONSE,
    /** It takes any number of components, with one vector each. Other models have one vector. */
    MIXTURE,
    /** Its one vector β stands for two components, +β and −β. */
    SYMMETRIC,
    /** All its vectors select the same columns. */
    SHARED_SUPPORT,
    /** Counts and skewed columns may be transformed for it. Its vectors hold positions, such as means. */
    TRANSFORMS,
    /** It allows for missing cells so well that the default fit may treat wild cells as missing. */
    WILD_CELLS,
    /**
     * Beside a {@link MixtureModel}'s own densities, the default fit may model words, answers and ratings as categories that are
     * independent within each cluster. The model is then shown only the other columns.
     */
    CATEGORIES
}
