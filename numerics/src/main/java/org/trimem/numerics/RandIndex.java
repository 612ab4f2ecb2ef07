package org.trimem.numerics;

/** The agreement of two partitions of the same rows. */
public final class RandIndex {
    private RandIndex() {}

    /** Hubert and Arabie's adjusted index, from the table of counts: 1 if they are the same, and about 0 by chance. */
    public static double adjusted(double[][] table) {
        double[] columns = new double[table.length == 0 ? 0 : table[0].length];
        double together = 0;
        double first = 0;
        for (double[] line : table) {
            together += pairs(line);
            first += pairs(Vectors.sum(line));
            Vectors.addScaled(columns, 1, line);
        }
        double second = pairs(columns);
        double chance = first * second / Math.max(1, pairs(Vectors.sum(columns)));
        double room = (first + second) / 2 - chance;
        return room == 0 ? 1 : (together - chance) / room;
    }

    private static double pairs(double... counts) {
        return (Vectors.dot(counts, counts) - Vectors.sum(counts)) / 2;
    }
}
