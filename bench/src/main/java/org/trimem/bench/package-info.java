/** JMH benchmarks of warm code. The driver beside them times the peers and whole processes. */
@org.jspecify.annotations.NullMarked
package org.trimem.bench;
