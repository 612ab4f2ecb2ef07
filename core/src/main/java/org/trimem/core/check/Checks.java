package org.trimem.core.check;

import java.util.List;
import org.trimem.core.table.Notes;

/** Warns of what is suspicious in a table, and would spoil a fit without showing in it. */
public final class Checks {
    private static final List<Check> ALL = List.of(
            new GenesAsRows(),
            new LongTable().orElse(new RepeatedMeasures()),
            new GapCodes(),
            new ZerosForGaps(),
            new InfiniteCells(),
            new Duplicates(),
            new SummaryRows(),
            new RowCounter(),
            new LeakedResponse(),
            new CensoredTime(),
            new RawExposure());

    private Checks() {}

    /** Adds a warning for each fault that the table seems to have. */
    public static void warn(CheckedTable table, Notes notes) {
        ALL.forEach(check -> check.warning(table).ifPresent(notes::warn));
    }
}
