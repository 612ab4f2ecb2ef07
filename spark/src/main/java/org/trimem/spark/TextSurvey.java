package org.trimem.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.trimem.io.cell.Holes;

/**
 * Which features of a frame hold text. In CSV, every field is a string until its cells have been seen.
 *
 * @param rows the frame's rows
 * @param examples the first cell that is neither a number nor a gap, for each field that has one
 */
record TextSurvey(long rows, Map<String, String> examples) implements Serializable {
    /** Runs one job. */
    static TextSurvey of(Dataset<Row> frame, List<Field> features, List<String> missing) {
        List<Field> candidates = features.stream().filter(Field::isText).toList();
        if (candidates.isEmpty()) {
            return new TextSurvey(frame.count(), Map.of());
        }
        List<byte[]> parts = frame.javaRDD()
                .mapPartitions(some -> List.of(Wire.write(of(some, candidates, new Holes(missing))))
                        .iterator())
                .collect();
        long rows = 0;
        Map<String, String> examples = new LinkedHashMap<>();
        for (byte[] bytes : parts) {
            TextSurvey part = Wire.read(bytes, TextSurvey.class);
            rows += part.rows;
            part.examples.forEach(examples::putIfAbsent);
        }
        return new TextSurvey(rows, examples);
    }

    private static TextSurvey of(Iterator<Row> partition, List<Field> fields, Holes holes) {
        long rows = 0;
        Map<String, String> examples = new LinkedHashMap<>();
        for (; partition.hasNext(); rows++) {
            Row row = partition.next();
            for (Field field : fields) {
                if (field.hasText(row, holes)) {
                    examples.putIfAbsent(field.name(), field.text(row));
                }
            }
        }
        return new TextSurvey(rows, examples);
    }
}
