package org.trimem.io.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.SampledLine;

/**
 * Where a table lies in a file.
 *
 * @param header the line of names, as the file has it
 * @param names one name for each cell of a line; empty where there is none
 * @param fewestCells the cells that a line must have; any further ones come of trailing separators
 * @param firstCell the first cell that is used, after any empty margin
 * @param rowNames whether that cell names its row, as R and pandas write it
 * @param body the first lines of data; there is at least one
 */
public record Layout(
        @Nullable Line header,
        List<String> names,
        int fewestCells,
        int firstCell,
        boolean rowNames,
        List<SampledLine> body) {
    /** The most cells that a line may fill. */
    public int width() {
        return names.size();
    }

    /** This layout with the first cell of each line as its name, under that title. */
    Layout withRowNames(String title) {
        List<String> renamed = new ArrayList<>(names);
        renamed.set(0, title);
        return new Layout(header, renamed, fewestCells, 0, true, body);
    }

    /** The number of the first line of data. */
    public long firstLine() {
        return body.get(0).line().number();
    }
}
