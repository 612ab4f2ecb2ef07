package org.trimem.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trimem.io.cell.PlainNumber;

/** What the sheets of a workbook share: their list, their strings and their formats. */
final class Workbook {
    private static final String MERGED = "mergeCell";

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private final Map<Sheet, Boolean> placeholders = new HashMap<>();
    private boolean from1904;
    private boolean recalculated;

    /** A sheet, and the part that holds its cells. */
    record Sheet(String name, boolean visible, String part) {}

    /** A part that another one refers to, and the last word of its role. */
    private record Link(String role, String part) {}

    /** Reads all but the sheets' cells. */
    Workbook(Archive archive) throws IOException {
        this.archive = archive;
        String main = part("officeDocument", links("")).orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        readSheets(main, links);
        Optional<String> stringsPart = part("sharedStrings", links);
        if (stringsPart.isPresent()) {
            readStrings(stringsPart.get());
        }
        Optional<String> stylesPart = part("styles", links);
        if (stylesPart.isPresent()) {
            readStyles(stylesPart.get());
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** A pass over a sheet's XML. */
    Xml open(Sheet sheet) throws IOException {
        return new Xml(archive.open(sheet.part()));
    }

    /** A sheet's merged ranges. It lists them after all its cells, so they take a pass of their own. */
    List<CellRange> merged(Sheet sheet) throws IOException {
        List<CellRange> ranges = new ArrayList<>();
        if (archive.mayMention(sheet.part(), MERGED)) {
            try (Xml xml = open(sheet)) {
                while (xml.next()) {
                    if (xml.is(MERGED)) {
                        CellRange.of(xml.attribute("ref")).ifPresent(ranges::add);
                    }
                }
            }
        }
        return ranges;
    }

    /** The shared string of that number. */
    String string(String index) {
        return strings.get(Integer.parseInt(index.strip()));
    }

    /** The number as a date or a time, if that is how the style shows it. */
    Optional<String> moment(String number, String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        NumberFormat format = index < styles.size() ? styles.get(index) : NumberFormat.NUMBER;
        return format == NumberFormat.NUMBER
                ? Optional.empty()
                : format.spell(PlainNumber.parse(number, '.'), from1904);
    }

    /**
     * Whether a result of 0 only holds a place in that sheet. Some programs leave the calculating to whoever opens the
     * workbook, say so, and store 0 for every formula.
     */
    boolean holdsPlaceholders(Sheet sheet) throws IOException {
        if (recalculated && !placeholders.containsKey(sheet)) {
            placeholders.put(sheet, !hasResults(sheet));
        }
        return placeholders.getOrDefault(sheet, false);
    }

    private boolean hasResults(Sheet sheet) throws IOException {
        try (Xml xml = open(sheet)) {
            for (boolean afterFormula = false; xml.next(); afterFormula = xml.is("f")) {
                if (afterFormula && xml.is("v") && !List.of("", "0").contains(xml.text())) {
                    return true;
                }
            }
            return false;
        }
    }

    private Optional<String> part(String role, Map<String, Link> links) {
        return links.values().stream()
                .filter(link -> link.role().equals(role))
                .map(Link::part)
                .filter(archive::has)
                .findFirst();
    }

    /** The links of a part, or of the whole archive, by their ids. */
    private Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (archive.has(list)) {
            try (Xml xml = new Xml(archive.open(list))) {
                while (xml.next()) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    String path = (target.startsWith("/") ? target : folder + target)
                            .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
                    links.put(xml.attribute("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), path));
                }
            }
        }
        return links;
    }

    private void readSheets(String main, Map<String, Link> links) throws IOException {
        try (Xml xml = new Xml(archive.open(main))) {
            while (xml.next()) {
                if (xml.is("sheet")) {
                    String part = links.getOrDefault(xml.attribute("id"), new Link("", ""))
                            .part();
                    boolean visible = xml.attribute("state").isEmpty()
                            || xml.attribute("state").equals("visible");
                    sheets.add(new Sheet(Xml.unescaped(xml.attribute("name")), visible, part));
                }
                from1904 |= xml.is("workbookPr") && xml.flag("date1904");
                recalculated |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
            }
        }
    }

    private void readStrings(String part) throws IOException {
        try (Xml xml = new Xml(archive.open(part))) {
            while (xml.next()) {
                if (xml.is("si")) {
                    strings.add(xml.string());
                }
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<String, NumberFormat> spelled = new HashMap<>();
        try (Xml xml = new Xml(archive.open(part))) {
            while (xml.next() && !xml.is("cellXfs")) {
                if (xml.is("numFmt")) {
                    spelled.put(xml.attribute("numFmtId"), NumberFormat.of(xml.attribute("formatCode")));
                }
            }
            while (xml.nextWithin("cellXfs")) {
                if (xml.is("xf")) {
                    String id = xml.attribute("numFmtId");
                    styles.add(spelled.getOrDefault(id, NumberFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
                }
            }
        }
    }
}
