package org.trimem.io.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the metadata of a GEO series say of each sample. The names of a channel after the first end as "_ch2" does. */
final class GeoLabels {
    private static final Pattern TAG = Pattern.compile("!Sample_(source_name|characteristics)(?:_ch1|(_ch\\d))");

    private final Map<String, List<String>> labels = new LinkedHashMap<>();
    private final Map<Slot, Integer> uses = new HashMap<>();

    private record Slot(String key, int sample) {}

    /** Takes a line of metadata, with a cell for each sample, unless it describes none. */
    void add(String tag, List<String> cells) {
        Matcher channelled = TAG.matcher(tag);
        if (tag.equals("!Sample_title")) {
            addPlain("title", cells);
        } else if (channelled.matches()) {
            String channel = Objects.requireNonNullElse(channelled.group(2), "");
            if (channelled.group(1).equals("source_name")) {
                addPlain("source" + channel, cells);
            } else {
                addCharacteristics(channel, cells);
            }
        }
    }

    /** Each label's cells. Those of the last samples are absent if they are empty. */
    Map<String, List<String>> byName() {
        return labels;
    }

    private void addPlain(String key, List<String> cells) {
        for (int sample = 0; sample < cells.size(); sample++) {
            put(key, sample, cells.get(sample));
        }
    }

    /** A cell is "key: value". A sample that lacks one has its others moved up, so a line may mix several keys. */
    private void addCharacteristics(String channel, List<String> cells) {
        for (int sample = 0; sample < cells.size(); sample++) {
            String[] pair = cells.get(sample).split(":", 2);
            if (pair.length == 2 && !pair[0].isBlank()) {
                put(pair[0].strip() + channel, sample, pair[1].strip());
            } else if (!cells.get(sample).isBlank()) {
                put("characteristics" + channel, sample, cells.get(sample));
            }
        }
    }

    /** A sample's second value for a key goes under "key_2". */
    private void put(String key, int sample, String value) {
        int use = uses.merge(new Slot(key, sample), 1, Integer::sum);
        List<String> cells = labels.computeIfAbsent(use == 1 ? key : key + "_" + use, unseen -> new ArrayList<>());
        cells.addAll(Collections.nCopies(Math.max(0, sample + 1 - cells.size()), ""));
        cells.set(sample, value);
    }
}
