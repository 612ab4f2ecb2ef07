package org.trimem.io.table;

import java.util.function.Consumer;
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

    /** The same attempt, with what the file's format adds to the options. */
    public Reading with(Consumer<ReadOptions.Draft> change) {
        return new Reading(origin, options.with(change), notes);
    }

    /** The same file and options, with notes that nobody will see. */
    public Reading aside() {
        return new Reading(origin, options, new Notes());
    }

    /** Whether to turn a file whose format has one sample in each column. It does unless told not to, and notes that. */
    public boolean turns(String format) {
        if (options.transpose() == null) {
            note("Read the file as " + format + ", with one sample in each column; --no-transpose keeps it as stored.");
        }
        return !options.keepsAsStored();
    }

    /** Refuses the choice of a sheet, for a file that is no workbook. */
    public void refuseSheet() {
        if (options.sheet() != null) {
            throw origin.refuse("this is not a workbook, so it has no sheets. Leave out `sheet`.");
        }
    }

    /** Refuses the choice of a layer, for a file that holds one matrix. */
    public void refuseLayer() {
        if (options.layer() != null) {
            throw origin.refuse("this is not an .h5ad file, so it has no layers. Leave out `layer`.");
        }
    }

    /** The refusal of a file without a row of data. */
    public InputException noRows() {
        return origin.refuse("there are no rows of data. Check that the export finished"
                + (options.skippedLines() == null ? "." : ", and the number given to `skip`."));
    }
}
