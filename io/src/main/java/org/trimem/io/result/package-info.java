/** What only the command line needs: simulated tables, a study's runs, pictures, rows for the packages, and a table's files. */
package org.trimem.io.result;
