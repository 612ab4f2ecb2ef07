/** The layouts of a table in an HDF5 file, which jHDF opens. */
package org.trimem.reader.hdf5;
