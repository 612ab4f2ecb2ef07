/** Switches each start, embedding and form of the default fit off in turn, and measures what real and simulated tables lose. */
@NullMarked
package org.trimem.bench.ablation;

import org.jspecify.annotations.NullMarked;
