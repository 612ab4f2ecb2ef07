package org.trimem.core.impute;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * Links each of some columns to the earlier ones, whose missing cells are filled by then. Links are made one after another, so while
 * one worker links a batch, the others hold the next batch against the columns before both.
 */
final class Linking {
    /** So many columns are held against the earlier ones at once, in parts that each read those from memory once. */
    private static final int BATCH = 64;

    private static final int PARTS = 8;

    private final double[][] columns;
    private final int[] sample;
    private final double[][] filled;
    private final double[][] doubts;
    private final double[][] directions;

    /** Each waiting column's inner products with the first few directions. */
    private final double[][] known;

    private final Link[] links;

    /** Of those rows of the columns. */
    Linking(double[][] columns, int[] sample) {
        this.columns = columns;
        this.sample = sample;
        filled = new double[columns.length][];
        doubts = new double[columns.length][];
        directions = new double[columns.length][];
        known = new double[columns.length][0];
        links = new Link[columns.length];
    }

    List<Link> links(Workers workers) {
        for (int first = 0; first < columns.length; first += BATCH) {
            Cancellation.check();
            int batch = first;
            workers.run(1 + PARTS, job -> {
                if (job == 0) {
                    IntStream.range(batch, Math.min(columns.length, batch + BATCH))
                            .forEach(this::link);
                } else {
                    prepare(batch, job - 1);
                }
            });
        }
        return List.of(links);
    }

    /** Holds one part of the following batch against the columns before this one. */
    private void prepare(int batch, int part) {
        int from = Math.min(columns.length, batch + BATCH + part * BATCH / PARTS);
        double[][] own = new double[Math.min(columns.length - from, BATCH / PARTS)][];
        Arrays.setAll(own, p -> Relations.direction(Vectors.pick(columns[from + p], sample)));
        System.arraycopy(Products.inner(own, Arrays.copyOf(directions, batch)), 0, known, from, own.length);
    }

    private void link(int j) {
        double[] cells = Vectors.pick(columns[j], sample);
        Link link = Link.fit(cells, filled, doubts, closeness(j, cells));
        links[j] = link;
        filled[j] = link.expected(filled, cells.length);
        doubts[j] = link.doubt(doubts, cells.length);
        for (int i = 0; i < cells.length; i++) {
            boolean absent = Double.isNaN(cells[i]);
            filled[j][i] = absent ? filled[j][i] : cells[i];
            doubts[j][i] = absent ? doubts[j][i] + link.variance() : 0;
        }
        directions[j] = Relations.direction(filled[j]);
    }

    private double[] closeness(int j, double[] cells) {
        double[] closeness = Arrays.copyOf(known[j], j);
        double[][] recent = Arrays.copyOfRange(directions, known[j].length, j);
        double[] rest = Products.inner(new double[][] {Relations.direction(cells)}, recent)[0];
        System.arraycopy(rest, 0, closeness, known[j].length, rest.length);
        known[j] = new double[0];
        Arrays.setAll(closeness, k -> Math.abs(closeness[k]));
        return closeness;
    }
}
