package org.trimem.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.trimem.io.PlainText;

/** Lines of cells, set in columns. */
final class Grid {
    private final List<List<String>> lines = new ArrayList<>();

    /** Adds a line. Its cells may be a user's text. */
    void add(List<String> cells) {
        lines.add(cells.stream().map(PlainText::of).toList());
    }

    /** The first column to the left, and the others to the right. */
    @Override
    public String toString() {
        int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> line : lines) {
            for (int c = 0; c < line.size(); c++) {
                widths[c] = Math.max(widths[c], line.get(c).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder set = new StringBuilder();
            for (int c = 0; c < line.size(); c++) {
                String padding = " ".repeat(widths[c] - line.get(c).length());
                set.append(c == 0 ? line.get(c) + padding : "   " + padding + line.get(c));
            }
            text.append(set.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
