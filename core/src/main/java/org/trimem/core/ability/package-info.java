/** What a model can do, asked once. */
package org.trimem.core.ability;
