package org.trimem.io.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.trimem.api.Dataset;
import org.trimem.io.table.Reading;

/** A table that lies in several files. */
public interface FileSet {
    /** The files, in the order in which they are hashed. */
    List<Path> files();

    /** The table in them. */
    Dataset read(Reading reading) throws IOException;
}
