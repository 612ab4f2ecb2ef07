/**
 * The plugin interfaces. {@link GradientModel}, {@link Family}, {@link Aggregator} and {@link ThresholdPolicy} are services, found by
 * name. The other interfaces that extend them are abilities, which a plugin may add one by one.
 *
 * <p>A plugin is immutable and is called from several threads at once.
 */
package org.trimem.api.spi;
