package org.trimem.io.lab;

import java.util.List;
import org.trimem.api.Dataset;
import org.trimem.io.table.Reading;

/** One program's way to fill a table, known by its columns' names in a file of any kind. {@link LabFormats} lists them. */
interface LabFormat {
    /** Whether a table under that header is this format's to turn, and so must first be read as it is stored. */
    default boolean turns(List<String> header) {
        return false;
    }

    /** The table with its measurements told from the rest; the same table if it is not in this format. */
    Dataset tidy(Dataset table, Reading reading);
}
