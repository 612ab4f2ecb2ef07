/** The immutable values that go into a fit and come out of it. */
package org.trimem.api;
