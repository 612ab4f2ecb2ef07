package org.trimem.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.trimem.api.InputException;

/**
 * What one pass over the rows tells the driver.
 *
 * @param extents the rows of each partition
 * @param held the cells that the driver keeps
 */
record Census(List<Extent> extents, HeldCells held) {
    /**
     * The rows of one partition.
     *
     * @param first the place of the first in the table
     * @param rows their number
     * @param fingerprint what they must hash to whenever they are computed again
     */
    record Extent(int first, int rows, long fingerprint) implements Serializable {}

    /** One partition's answer, which ends before its first fault. */
    private record Part(HeldCells held, long fingerprint, String fault) implements Serializable {}

    /**
     * Runs one job.
     *
     * @param source the table's name, for messages
     * @throws InputException for the table's first faulty row
     */
    static Census of(JavaRDD<Line> lines, String source) {
        List<Part> parts = lines
                .mapPartitions(some -> List.of(Wire.write(count(some))).iterator())
                .collect()
                .stream()
                .map(bytes -> Wire.read(bytes, Part.class))
                .toList();
        List<Extent> extents = new ArrayList<>();
        int rows = 0;
        for (Part part : parts) {
            extents.add(new Extent(rows, part.held.rows(), part.fingerprint));
            rows += part.held.rows();
            if (!part.fault.isEmpty()) {
                throw new InputException("Row " + (rows + 1) + " of " + source + ", " + part.fault);
            }
        }
        return new Census(extents, HeldCells.join(parts.stream().map(Part::held).toList()));
    }

    private static Part count(Iterator<Line> lines) {
        HeldCells.Builder held = new HeldCells.Builder();
        long fingerprint = 0;
        String fault = "";
        while (lines.hasNext()) {
            Line line = lines.next();
            fault = line.fault;
            if (!line.isFaulty()) {
                held.add(line);
                fingerprint = line.extend(fingerprint);
            }
        }
        return new Part(held.build(), fingerprint, fault);
    }
}
