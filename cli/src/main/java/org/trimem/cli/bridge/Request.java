package org.trimem.cli.bridge;

import java.nio.file.Path;
import java.util.List;

/**
 * One call from a package.
 *
 * @param command {@code fit}, {@code predict}, {@code cells}, {@code show} or {@code report}
 * @param folder where the call's files are; the package makes and removes it
 * @param options those of a fit, as the command line spells them
 * @param plugins the absolute paths of plugin jars and folders
 * @param rows the table's number of rows
 * @param blocks the table's columns, in the order of its file
 */
record Request(
        String command, String folder, List<String> options, List<String> plugins, int rows, List<Block> blocks) {
    /**
     * Neighbouring columns that are stored alike.
     *
     * @param storage {@code dense}, for each column's doubles; {@code sparse}, for the ints at which each column begins
     *     and the last ends, then the rows as ints and the values as doubles; or {@code text}, for each column's ints,
     *     which are positions in {@code levels}
     * @param names the columns' names
     * @param levels the distinct cells of text
     */
    record Block(String storage, List<String> names, List<String> levels) {}

    /** The cells of the blocks. */
    Path tableFile() {
        return Path.of(folder, "table");
    }

    /** The model file, which {@code fit} writes and the others read. */
    Path modelFile() {
        return Path.of(folder, "model.json");
    }

    /** The columns of the rows file as doubles, row after row. */
    Path rowsFile() {
        return Path.of(folder, "rows");
    }

    Path reportFile() {
        return Path.of(folder, "report.html");
    }
}
