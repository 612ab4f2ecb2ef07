package org.trimem.io.cell;

import org.trimem.io.message.Origin;

/** Ends a pass over a file that is little but lines without data, of which a small gzip can hold a billion. */
public final class Padding {
    /** A spreadsheet can export each of its 1,048,576 rows as an empty line. */
    private static final int MOST_LINES = 2_000_000;

    /** Any number of rows may each have this many beside them, as doubled line ends and remarks give. */
    private static final int PER_ROW = 4;

    private final Origin origin;
    private long padding;

    /** A count for one pass over that file. */
    public Padding(Origin origin) {
        this.origin = origin;
    }

    /** Counts a line that holds no data, and refuses the file if there are too many. */
    public void count(Line line) {
        if (++padding > MOST_LINES + PER_ROW * (line.number() - padding)) {
            throw origin.atLine(line.number())
                    .refuse("more than " + MOST_LINES
                            + " lines are empty or hold no data, which is the limit. Remove them.");
        }
    }
}
