package org.trimem.io.table;

import java.text.Normalizer;

/** Unicode spells an accented letter in two ways, which must not make two names or two levels. */
public final class Accents {
    /** No character below this one combines with another. */
    private static final char FIRST_COMBINING = 0x300;

    private Accents() {}

    /** The text in Unicode's composed form. Plain text does not pay for loading its tables. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
