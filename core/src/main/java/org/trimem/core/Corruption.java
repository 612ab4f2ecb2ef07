package org.trimem.core;

/** What is wrong with the bad rows of a {@link Simulation}. */
public enum Corruption {
    /** The paper's: normal noise of variance 50·‖X‖∞ is added to every cell and to the response. */
    NOISE,
    /** They look ordinary, but come from another sparse truth that is twice as strong. */
    DECOY,
    /** Only the response is wrong, by 5 to 20 of its standard deviations. */
    RESPONSE,
    /** One cell, in a column that matters, is wrong by 5 to 20 of its standard deviations. */
    CELL,
    /** Every cell and the response are raised by one standard deviation, so each hides inside the clean spread. */
    SHIFT,
    /** The cells that matter are moved by three standard deviations, the way that contradicts the row's response. */
    LEVERAGE,
    /** The highest and the lowest responses trade places, so each is wrong and yet within the range. */
    SWAP
}
