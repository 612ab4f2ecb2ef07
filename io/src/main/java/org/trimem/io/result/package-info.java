/** The files that only the command line makes: simulated tables, the runs of a study, and pictures. */
package org.trimem.io.result;
