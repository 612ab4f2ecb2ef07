/** What only the command line writes: simulated tables, the runs of a study, pictures, and rows for the packages. */
package org.trimem.io.result;
