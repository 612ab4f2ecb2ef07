package org.trimem.io.delimited;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.trimem.api.Dataset;
import org.trimem.io.cell.Lines;
import org.trimem.io.column.Assembly;
import org.trimem.io.content.Text;
import org.trimem.io.lab.LabFormats;
import org.trimem.io.layout.DecimalGuess;
import org.trimem.io.layout.Layout;
import org.trimem.io.layout.LayoutGuess;
import org.trimem.io.table.Reading;

/** Reads CSV and its relatives. */
public final class DelimitedFormat {
    private DelimitedFormat() {}

    /**
     * The table in the text, which starts with {@code head}.
     *
     * @param select keeps those of the file's lines that may belong to the table
     */
    public static Dataset read(Text text, String head, Reading reading, UnaryOperator<Lines.Source> select)
            throws IOException {
        SeparatorGuess.Trial cut = new SeparatorGuess(text, head, reading, select).settle();
        Layout layout = LayoutGuess.of(cut.sample(), reading);
        DecimalGuess guess = new DecimalGuess(layout, cut.dialect().separator(), reading);
        return body(select.apply(cut.dialect().linesOf(text, reading)), layout, guess, reading);
    }

    /** Reads the body once, or twice if the first decimal comma lies below the lines that the guess began with. */
    private static Dataset body(Lines.Source lines, Layout layout, DecimalGuess guess, Reading reading)
            throws IOException {
        char mark = guess.mark();
        Reading trial = reading.aside();
        Dataset table = Assembly.read(guess.watch(lines), layout, mark, LabFormats.under(layout.names(), trial));
        if (guess.mark() != mark) {
            return body(lines, layout, guess, reading);
        }
        guess.report();
        trial.notes().toList().forEach(reading::note);
        return table;
    }
}
