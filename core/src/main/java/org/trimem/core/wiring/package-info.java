/**
 * Every choice of parts, made once by Guice modules: one for the kind of model, one for whether there are outliers, and one for
 * the plain or the default fit.
 */
package org.trimem.core.wiring;
