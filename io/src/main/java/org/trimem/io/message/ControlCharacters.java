package org.trimem.io.message;

import java.util.HexFormat;

/** The characters that a terminal would obey, not show. */
public final class ControlCharacters {
    private ControlCharacters() {}

    /** Whether this is a C0 or C1 control, DEL, a line or paragraph separator, or a change of writing direction. */
    public static boolean includes(int c) {
        return Character.isISOControl(c)
                || c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069);
    }

    /** The text with each of them spelled as JSON would spell it. */
    public static String escape(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (includes(c)) {
                shown.append(spelling(c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** One character as an escape sequence. */
    public static String spelling(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }
}
