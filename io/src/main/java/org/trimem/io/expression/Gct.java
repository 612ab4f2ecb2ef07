package org.trimem.io.expression;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;

/** GCT. Version 1.2 has one column of description. Version 1.3 states how many it has, and how many lines of labels. */
final class Gct implements MatrixFormat {
    private static final Pattern START = Pattern.compile("\"?#1\\.[23][\"\\t,; ]*\\R"
            + "(\\d{1,18})[\\t,; ]+(\\d{1,18})(?:[\\t,; ]+(\\d{1,6})[\\t,; ]+(\\d{1,6}))?[\\t,; ]*\\R");

    private static final int HEADER_LINE = 3;

    @Override
    public Optional<Preamble> preamble(Top top) throws IOException {
        Matcher size = START.matcher(top.head());
        if (!size.lookingAt()) {
            return Optional.empty();
        }
        int annotations = size.group(3) == null ? 1 : Integer.parseInt(size.group(3));
        int labelLines = size.group(4) == null ? 0 : Integer.parseInt(size.group(4));
        Map<String, List<String>> labels = new LinkedHashMap<>();
        try (Lines lines = top.tabbed().open()) {
            for (Line line = lines.next();
                    line != null && line.number() <= HEADER_LINE + labelLines;
                    line = lines.next()) {
                if (line.number() > HEADER_LINE) {
                    labels.put(Top.unquoted(line.text(0)), Top.cells(line, 1 + annotations));
                }
            }
        }
        Preamble.Size stated = new Preamble.Size(Long.parseLong(size.group(1)), Long.parseLong(size.group(2)));
        return Optional.of(new Preamble("GCT", HEADER_LINE, labelLines, Long.MAX_VALUE, annotations, labels, stated));
    }
}
