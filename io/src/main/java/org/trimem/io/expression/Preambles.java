package org.trimem.io.expression;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trimem.io.cell.Line;
import org.trimem.io.cell.Lines;
import org.trimem.io.content.Text;
import org.trimem.io.delimited.SplitLines;
import org.trimem.io.message.Origin;

/** Recognises an expression matrix by its first lines, and reads them. */
final class Preambles {
    /** A spreadsheet may have saved the file again, with quotes, empty cells or another separator. */
    private static final String SEPARATOR = "\"?[\\t,;]\"?";

    private static final Pattern GCT = Pattern.compile("\"?#1\\.[23][\"\\t,; ]*\\R"
            + "(\\d{1,18})[\\t,; ]+(\\d{1,18})(?:[\\t,; ]+(\\d{1,6})[\\t,; ]+(\\d{1,6}))?[\\t,; ]*\\R");

    private static final Pattern GEO = Pattern.compile("\\s*\"?!(Series_|Sample_|series_matrix_table_begin)");

    private static final Pattern FEATURE_COUNTS =
            Pattern.compile("\"?" + String.join(SEPARATOR, "Geneid", "Chr", "Start", "End", "Strand", "Length", ""));

    private static final Pattern BIOM =
            Pattern.compile("\"?#(?:OTU|ASV|Feature) ?ID" + SEPARATOR, Pattern.CASE_INSENSITIVE);

    private static final String FROM_BIOM = "# Constructed from biom file";

    /** The header of featureCounts or BIOM follows a comment or two at most. */
    private static final int TOP_LINES = 5;

    /** Chr, Start, End, Strand and Length. */
    private static final int POSITIONS = 5;

    private static final int GCT_HEADER_LINE = 3;

    private Preambles() {}

    /** The preamble of the text, which starts with {@code head}, if it is such a matrix. */
    static Optional<Preamble> of(Text text, String head, Origin origin) throws IOException {
        Lines.Source tabbed = SplitLines.of(text, SplitLines.Cut.TABS, origin);
        Matcher gct = GCT.matcher(head);
        if (gct.lookingAt()) {
            return Optional.of(gct(gct, tabbed));
        }
        if (GEO.matcher(head).lookingAt()) {
            return Optional.of(geo(tabbed, origin));
        }
        List<String> top = head.lines().limit(TOP_LINES).toList();
        for (int position = 0; position < top.size(); position++) {
            String line = top.get(position);
            if (FEATURE_COUNTS.matcher(line).lookingAt()) {
                return Optional.of(Preamble.bare("featureCounts output", position + 1, POSITIONS));
            }
            if (BIOM.matcher(line).lookingAt() || (position == 1 && head.startsWith(FROM_BIOM))) {
                return Optional.of(Preamble.bare("BIOM", position + 1, 0));
            }
        }
        return Optional.empty();
    }

    /** Version 1.2 has one column of description. Version 1.3 states how many it has, and how many lines of labels. */
    private static Preamble gct(Matcher size, Lines.Source tabbed) throws IOException {
        int annotations = size.group(3) == null ? 1 : Integer.parseInt(size.group(3));
        int labelLines = size.group(4) == null ? 0 : Integer.parseInt(size.group(4));
        Map<String, List<String>> labels = new LinkedHashMap<>();
        try (Lines lines = tabbed.open()) {
            for (Line line = lines.next();
                    line != null && line.number() <= GCT_HEADER_LINE + labelLines;
                    line = lines.next()) {
                if (line.number() > GCT_HEADER_LINE) {
                    labels.put(unquoted(line.text(0)), cells(line, 1 + annotations));
                }
            }
        }
        Preamble.Size stated = new Preamble.Size(Long.parseLong(size.group(1)), Long.parseLong(size.group(2)));
        return new Preamble("GCT", GCT_HEADER_LINE, labelLines, annotations, labels, stated);
    }

    private static Preamble geo(Lines.Source tabbed, Origin origin) throws IOException {
        Map<String, List<String>> labels = new LinkedHashMap<>();
        try (Lines lines = tabbed.open()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                String tag = unquoted(line.text(0));
                if (tag.startsWith("!series_matrix_table_begin") || tag.equals("ID_REF")) {
                    int headerLine = (int) line.number() + (tag.equals("ID_REF") ? 0 : 1);
                    return new Preamble("a GEO series matrix", headerLine, 0, 0, labels, null);
                } else if (tag.equals("!Sample_title")) {
                    labels.put("title", cells(line, 1));
                } else if (tag.equals("!Sample_source_name_ch1")) {
                    labels.put("source", cells(line, 1));
                } else if (tag.equals("!Sample_characteristics_ch1")) {
                    addCharacteristics(cells(line, 1), labels);
                }
            }
        }
        throw origin.refuse("the GEO file has no table, or is cut short above it. Download the series matrix again.");
    }

    /** Each cell is "key: value". A sample that lacks one has its others moved up, so a line may mix several keys. */
    private static void addCharacteristics(List<String> cells, Map<String, List<String>> labels) {
        for (int sample = 0; sample < cells.size(); sample++) {
            String[] pair = cells.get(sample).split(":", 2);
            if (pair.length == 2 && !pair[0].isBlank()) {
                List<String> known = labels.computeIfAbsent(pair[0].strip(), key -> new ArrayList<>());
                known.addAll(Collections.nCopies(Math.max(0, cells.size() - known.size()), ""));
                known.set(sample, pair[1].strip());
            }
        }
    }

    private static List<String> cells(Line line, int from) {
        return line.texts().stream()
                .skip(from)
                .map(Preambles::unquoted)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String unquoted(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1) : cell;
    }
}
