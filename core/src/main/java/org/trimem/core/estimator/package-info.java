/** What the pipeline asks of an estimator, and what it gets back. The wiring binds one for each kind of model. */
package org.trimem.core.estimator;
