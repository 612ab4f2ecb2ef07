package org.trimem.bench.ablation;

import java.util.function.ToDoubleFunction;

/**
 * One table in one condition.
 *
 * @param group the cases with which its score is averaged, such as a folder's spoiled tables
 * @param table the table's name
 * @param score at most 1, and higher is better
 */
record Case(String group, String table, ToDoubleFunction<Fitter> score) {}
