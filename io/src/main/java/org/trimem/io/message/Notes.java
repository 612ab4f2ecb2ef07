package org.trimem.io.message;

import java.util.ArrayList;
import java.util.List;

/** What a reader has guessed or left out, in the order in which it did so. */
public final class Notes {
    private final List<String> sentences = new ArrayList<>();

    /** Adds a note, which is made safe to print. */
    public void add(String sentence) {
        sentences.add(ControlCharacters.escape(sentence));
    }

    /** The notes so far. */
    public List<String> toList() {
        return List.copyOf(sentences);
    }
}
