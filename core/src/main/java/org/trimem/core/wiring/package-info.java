/** Where Guice joins the chosen plugins and the column scan into an engine, and the engine into a pipeline. */
package org.trimem.core.wiring;
