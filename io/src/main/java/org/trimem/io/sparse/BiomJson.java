package org.trimem.io.sparse;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trimem.io.content.Text;
import org.trimem.io.spi.TableSink;

/** Reads version 1 of BIOM, a JSON object with a row for each observation and a column for each sample. */
public final class BiomJson {
    private static final Pattern KEY =
            Pattern.compile("\"(?:matrix_type|matrix_element_type)\"\\s*:|Biological Observation Matrix"
                    + "|\"(?:rows|columns)\"\\s*:\\s*\\[\\s*\\{\\s*\"(?:id|metadata)\"");

    private final Text text;
    private final TableSink table;
    private final List<String> observations = new ArrayList<>();
    private final List<String> samples = new ArrayList<>();
    private final Map<String, Map<Integer, String>> metadata = new LinkedHashMap<>();
    private boolean dense;
    private long entries;

    /** Reads or passes over the value of a key. */
    @FunctionalInterface
    private interface Member {
        void read(String key, JsonParser json) throws IOException;
    }

    private BiomJson(Text text, TableSink table) {
        this.text = text;
        this.table = table;
    }

    /** Whether a text that starts so is such a file. */
    public static boolean recognises(String head) {
        return head.stripLeading().startsWith("{") && KEY.matcher(head).find();
    }

    /** Hands over the table. The keys come in any order, so a first pass reads all but the cells. */
    public static void read(Text text, TableSink table) throws IOException {
        try {
            new BiomJson(text, table).read();
        } catch (JacksonException | IndexOutOfBoundsException e) {
            throw table.refuse("the BIOM file is damaged or cut short. Export it again.");
        }
    }

    private void read() throws IOException {
        pass(this::survey);
        table.samplesAreColumns("BIOM");
        table.begin(observations.size(), samples.size(), dense ? Long.MAX_VALUE : entries);
        table.nameRows("observation", observations);
        table.nameColumns("sample", samples);
        metadata.forEach((name, cells) -> table.annotate(
                name,
                IntStream.range(0, samples.size())
                        .mapToObj(sample -> cells.getOrDefault(sample, ""))
                        .toList()));
        pass(this::readCells);
    }

    private void pass(Member member) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text.open())) {
            json.nextToken();
            members(json, member);
        }
    }

    private static void members(JsonParser json, Member member) throws IOException {
        require(json.currentToken() == JsonToken.START_OBJECT, json);
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            member.read(key, json);
            json.skipChildren();
        }
    }

    private void survey(String key, JsonParser json) throws IOException {
        switch (key) {
            case "matrix_type" -> dense = json.getText().equals("dense");
            case "rows" -> readNames(json, observations, false);
            case "columns" -> readNames(json, samples, true);
            case "data" -> {
                while (json.nextToken() == JsonToken.START_ARRAY) {
                    json.skipChildren();
                    entries++;
                }
                require(json.currentToken() == JsonToken.END_ARRAY, json);
            }
            default -> {}
        }
    }

    private void readNames(JsonParser json, List<String> names, boolean described) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            int position = names.size();
            names.add("");
            members(json, (key, value) -> {
                if (key.equals("id")) {
                    names.set(position, value.getText());
                } else if (described && key.equals("metadata") && value.isExpectedStartObjectToken()) {
                    members(
                            value,
                            (name, label) -> metadata.computeIfAbsent(name, unseen -> new HashMap<>())
                                    .put(position, label.getValueAsString("")));
                }
            });
        }
    }

    private void readCells(String key, JsonParser json) throws IOException {
        if (!key.equals("data")) {
            return;
        }
        require(!dense || entries == observations.size(), json);
        for (int row = 0; json.nextToken() == JsonToken.START_ARRAY; row++) {
            if (dense) {
                for (int column = 0; column < samples.size(); column++) {
                    table.add(row, column, number(json));
                }
            } else {
                table.add(index(json), index(json), number(json));
            }
            require(json.nextToken() == JsonToken.END_ARRAY, json);
        }
    }

    private static int index(JsonParser json) throws IOException {
        double index = number(json);
        require(Entries.isIndex(index, 0, Integer.MAX_VALUE), json);
        return (int) index;
    }

    private static double number(JsonParser json) throws IOException {
        return json.nextToken() == JsonToken.VALUE_NULL ? Double.NaN : json.getDoubleValue();
    }

    private static void require(boolean sound, JsonParser json) throws JsonParseException {
        if (!sound) {
            throw new JsonParseException(json, "This is not the shape of a BIOM table");
        }
    }
}
