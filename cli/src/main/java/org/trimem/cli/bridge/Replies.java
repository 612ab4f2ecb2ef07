package org.trimem.cli.bridge;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.trimem.api.InputException;
import org.trimem.api.TrimemException;
import org.trimem.cli.words.Flags;
import org.trimem.io.PlainText;

/** The lines that go back to a package. */
final class Replies {
    private final PrintWriter out;

    Replies(PrintWriter out) {
        this.out = out;
    }

    void done(Map<String, Object> fields) {
        send("done", fields);
    }

    /** The error's {@code kind} is {@code input}, {@code memory} or {@code other}. */
    void error(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            error("memory", "Java ran out of memory. Give it more, as in TRIMEM_JAVA_OPTS=-Xmx16g.");
        } else if (failure instanceof TrimemException) {
            error(
                    failure instanceof InputException ? "input" : "other",
                    Flags.spell(String.valueOf(failure.getMessage())));
        } else {
            StackTraceElement[] trace = failure.getStackTrace();
            error("other", "Something unforeseen went wrong: " + failure + (trace.length > 0 ? " at " + trace[0] : ""));
        }
    }

    private void error(String kind, String message) {
        send("error", Map.of("kind", kind, "message", PlainText.of(message)));
    }

    /** Whatever is flushed to this is sent as {@code text} for the user's terminal. */
    PrintWriter progress() {
        return new PrintWriter(new StringWriter() {
            @Override
            public void flush() {
                send("progress", Map.of("text", toString()));
                getBuffer().setLength(0);
            }
        });
    }

    private void send(String event, Map<String, Object> fields) {
        Map<String, Object> line = new HashMap<>(fields);
        line.put("event", event);
        try {
            out.print(JSON.std.asString(line) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException("Text and lists of it always make JSON", e);
        }
        out.flush();
    }
}
