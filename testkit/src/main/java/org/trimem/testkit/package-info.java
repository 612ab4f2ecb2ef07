/**
 * Contracts for plugins. Extend {@link org.trimem.testkit.AggregatorContract} or {@link
 * org.trimem.testkit.ModelContract} in a test class, and JUnit runs their tests on your plugin. All inputs are seeded.
 */
package org.trimem.testkit;
