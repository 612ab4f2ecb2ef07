package org.trimem.api;

/**
 * A cell that lies far outside its column, and so counts as missing: a line of the cells file.
 *
 * @param row its row's number, from 1
 * @param column its column's name
 * @param value what it holds
 * @param expected what the row's other cells suggest, in the table's units
 */
public record WildCell(int row, String column, double value, double expected) {}
