/** The multinomial logit, which serves a response of several classes, and weights of components that follow columns. */
package org.trimem.core.logit;
