package org.trimem.cli.text;

import java.io.InputStream;
import java.io.PrintWriter;
import org.trimem.io.PlainText;

/**
 * The streams of one run. Results go to {@code out}; progress, notes and errors go to {@code err}.
 *
 * @param in standard input
 * @param out standard output
 * @param err standard error
 * @param interactive whether a person watches standard error, so that a line may be drawn over
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    /** Writes one labelled line to standard error. The message may quote a user's text. */
    public void tell(String label, String message) {
        err.println(label + ": " + PlainText.of(message));
        err.flush();
    }
}
