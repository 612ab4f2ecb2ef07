package org.trimem.io;

import org.trimem.io.message.ControlCharacters;

/** Makes text from a user's file safe to print on a terminal. */
public final class PlainText {
    private PlainText() {}

    /**
     * The text on one line, with control characters and changes of writing direction shown as escapes, such as
     * {@code \n}. All else stays as it is, so a second call changes nothing.
     */
    public static String of(String text) {
        return ControlCharacters.escape(text);
    }
}
