package org.trimem.io.lab;

import java.util.List;
import org.trimem.api.Dataset;
import org.trimem.io.table.Reading;

/** Applies each {@link LabFormat}, so that the general readers know none. */
public final class LabFormats {
    private static final List<LabFormat> ALL = List.of(new Qualtrics(), new MaxQuant(), new CounterTallies());

    private LabFormats() {}

    /** How to read the lines under that header, so that {@link #tidy} gets what it needs. */
    public static Reading under(List<String> header, Reading reading) {
        if (reading.options().keepsAsStored() || ALL.stream().noneMatch(format -> format.turns(header))) {
            return reading;
        }
        return reading.with(options -> {
            options.transpose = false;
            options.id = null;
        });
    }

    /** The table, tidied by each format that knows it. */
    public static Dataset tidy(Dataset table, Reading reading) {
        Dataset tidied = table;
        for (LabFormat format : ALL) {
            tidied = format.tidy(tidied, reading);
        }
        return tidied;
    }
}
