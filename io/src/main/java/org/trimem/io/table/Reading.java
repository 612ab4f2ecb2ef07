package org.trimem.io.table;

import org.trimem.api.InputException;
import org.trimem.io.message.Notes;
import org.trimem.io.message.Origin;

/**
 * One attempt to read one file.
 *
 * @param origin the file
 * @param options what the user has said about it
 * @param notes what has been guessed so far
 */
public record Reading(Origin origin, ReadOptions options, Notes notes) {
    /** Tells the user of a guess, or of something left out. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** The refusal of a file without a row of data. */
    public InputException noRows() {
        return origin.refuse("there are no rows of data. Check that the export finished"
                + (options.skippedLines() == null ? "." : ", and the number given to --skip."));
    }
}
