/** What the programs of a lab or a survey add to an otherwise ordinary table. */
package org.trimem.io.lab;
