/**
 * Guesses that a table is not what the fit takes it for. Each is one {@link org.trimem.core.check.Check}, which only warns: no
 * cell is changed, and a tidy table draws no message.
 */
package org.trimem.core.check;
