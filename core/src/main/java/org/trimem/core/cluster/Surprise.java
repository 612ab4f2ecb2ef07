package org.trimem.core.cluster;

import java.io.Serializable;

/**
 * A cell against what was expected of it, in standard units.
 *
 * @param column its column
 * @param cell what it holds
 * @param expected what was expected
 * @param deviance twice the log-density that its row loses by it: for a normal cell, its squared standard score
 */
public record Surprise(int column, double cell, double expected, double deviance) implements Serializable {}
