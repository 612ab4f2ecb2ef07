package org.trimem.io.lab;

import java.util.List;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.layout.Annotation;
import org.trimem.io.table.ColumnNames;
import org.trimem.io.table.Reading;

/** Tells the answers in a Qualtrics export from what Qualtrics records about each response. */
final class Qualtrics implements LabFormat {
    private static final String ID = "ResponseId";

    private static final List<String> BOOKKEEPING = List.of(
            "StartDate",
            "EndDate",
            "Status",
            "IPAddress",
            "Progress",
            "Duration (in seconds)",
            "Finished",
            "RecordedDate",
            ID,
            "ResponseSet",
            "RecipientLastName",
            "RecipientFirstName",
            "RecipientEmail",
            "ExternalReference",
            "ExternalDataReference",
            "LocationLatitude",
            "LocationLongitude",
            "LocationAccuracy",
            "DistributionChannel",
            "UserLanguage",
            "Q_RecaptchaScore");

    /** The table as it is, unless it is such an export. Then its bookkeeping becomes annotations, and names the rows. */
    @Override
    public Dataset tidy(Dataset table, Reading reading) {
        List<String> names = Stream.concat(table.id().stream(), table.columns().stream())
                .map(Column::name)
                .toList();
        if (!names.contains("StartDate") || ColumnNames.find(ID, names) < 0) {
            return table;
        }
        Dataset named = table.id().isEmpty() ? table.withId(ID) : table;
        List<String> recorded = named.columns().stream()
                .map(Column::name)
                .filter(name -> ColumnNames.find(name, BOOKKEEPING) >= 0)
                .toList();
        reading.note("Read the file as a Qualtrics export.");
        reading.note(Annotation.setAside(recorded));
        return named.withAnnotations(recorded);
    }
}
