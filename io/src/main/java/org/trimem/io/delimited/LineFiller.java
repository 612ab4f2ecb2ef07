package org.trimem.io.delimited;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import org.jspecify.annotations.Nullable;
import org.trimem.io.cell.Line;
import org.trimem.io.output.CsvCells;
import org.trimem.io.table.Limits;

/** Receives the parser's fields into one reused line, so that no field becomes a string. */
final class LineFiller extends CsvCallbackHandler<Line> {
    private final Line line = new Line();
    private final boolean spaced;
    private @Nullable String comment;

    LineFiller(Dialect dialect) {
        spaced = dialect.isSpaced();
    }

    /** The line that is being filled. */
    Line line() {
        return line;
    }

    /** That line's text as the file has it, if the parser took it for a comment and so did not cut it. */
    @Nullable
    String comment() {
        return comment;
    }

    /** Whether that line is past the limits. */
    boolean isOverlong() {
        return line.size() > Limits.COLUMNS || line.length() > Limits.LINE_LENGTH;
    }

    @Override
    protected void beginRecord(long number) {
        line.reset(number);
        comment = null;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (spaced && length == 0 && !quoted) {
            return;
        }
        if (line.size() == 0 && !quoted && length > 0 && buffer[offset] == '#') {
            line.markHashed();
        }
        line.add(buffer, CsvCells.isGuarded(buffer, offset, length) ? offset + 1 : offset, offset + length);
        if (isOverlong()) {
            throw new CsvParseException("The line is too long");
        }
    }

    /** Takes the whole line as one cell. Its quotes need not pair, so it is cut in a step of its own. */
    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        comment = "#" + new String(buffer, offset, length);
        line.add(comment);
        line.markHashed();
    }

    @Override
    protected void setEmpty() {
        line.add("");
    }

    @Override
    protected Line buildRecord() {
        return line;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return line.size();
    }
}
