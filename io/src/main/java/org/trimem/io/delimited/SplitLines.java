package org.trimem.io.delimited;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.cell.Padding;
import org.trimem.io.content.Text;
import org.trimem.io.message.Origin;
import org.trimem.io.table.Limits;

/** One pass over text that has no quoting, within the limits on a line. */
public final class SplitLines implements Lines {
    private static final int BUFFER_LENGTH = 1 << 16;

    private final Reader in;
    private final Origin origin;
    private final Cut cut;
    private final Padding padding;
    private final Line line = new Line();
    private char[] buffer = new char[BUFFER_LENGTH];
    private int start;
    private int position;
    private int end;
    private boolean afterReturn;

    /** Where a line is cut into cells. */
    public enum Cut {
        /** Nowhere: it is one cell. */
        NEVER,
        /** At each tab. */
        TABS,
        /** At each run of spaces and tabs. */
        SPACES
    }

    private SplitLines(Reader in, Cut cut, Origin origin) {
        this.in = in;
        this.cut = cut;
        padding = new Padding(origin);
        this.origin = origin;
    }

    /** The text's lines, cut in that way. */
    public static Lines.Source of(Text text, Cut cut, Origin origin) {
        return () -> new SplitLines(text.open(), cut, origin);
    }

    @Override
    public @Nullable Line next() throws IOException {
        line.reset(line.number() + 1);
        while (position < end || refill()) {
            char c = buffer[position++];
            boolean secondOfPair = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (secondOfPair) {
                start = position;
            } else if (c == '\n' || c == '\r') {
                addCell(position - 1);
                if (line.isBlank() || line.startsWith('#') || line.startsWith('%')) {
                    padding.count(line);
                }
                return line;
            } else if (c == '\t' ? cut != Cut.NEVER : c == ' ' && cut == Cut.SPACES) {
                addCell(position - 1);
            }
        }
        if (start == end && line.size() == 0) {
            return null;
        }
        addCell(end);
        return line;
    }

    private void addCell(int to) {
        if (to > start || cut != Cut.SPACES) {
            line.add(buffer, start, to);
        }
        start = position;
        if (line.size() > Limits.COLUMNS || line.length() > Limits.LINE_LENGTH) {
            throw overlong();
        }
    }

    /** Moves the unfinished cell to the front, and reads more after it. */
    private boolean refill() throws IOException {
        int kept = end - start;
        if (kept > (cut == Cut.NEVER ? Limits.LINE_LENGTH : Limits.CELL_LENGTH)) {
            throw overlong();
        }
        if (kept == buffer.length) {
            buffer = Arrays.copyOf(buffer, kept + kept / 2);
        } else if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, kept);
        }
        int count = in.read(buffer, kept, buffer.length - kept);
        start = 0;
        position = kept;
        end = kept + Math.max(count, 0);
        return count > 0;
    }

    private InputException overlong() {
        return origin.atLine(line.number())
                .refuse("the line is past the limit of " + Limits.COLUMNS + " cells, " + Limits.LINE_LENGTH
                        + " characters, or " + Limits.CELL_LENGTH + " in a cell. Check the file's line ends.");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
