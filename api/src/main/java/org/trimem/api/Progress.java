package org.trimem.api;

/**
 * How far a fit has come.
 *
 * @param activity what is being done, in a few words
 * @param fraction the share of the activity that is over, from 0 to 1; it may end early
 */
public record Progress(String activity, double fraction) {}
