/** The regression of a response of several classes: its estimator, its wrong labels, and its predictions. */
package org.trimem.core.multinomial;
