package org.trimem.io.table;

import java.util.ArrayList;
import java.util.List;
import org.trimem.io.message.Origin;

/**
 * The grid of a file that is stored by row, and whose length is not known in advance.
 *
 * <p>It is cut into tiles: a block of rows by a band of columns, stored by column. Growing copies nothing, and a band
 * is released as soon as its last column has been handed back.
 */
final class RecordsAsRows implements NumberGrid {
    /**
     * Just under 64 kB: the collector can move a tile to make room for a long column, and packs its regions, which are
     * powers of two, with little waste.
     */
    private static final int TILE_CELLS = 8000;

    /** 8 MB: the most that the unfilled end of the last block should waste. */
    private static final int BLOCK_CELLS = 1 << 20;
    /** One cache line of each column. */
    private static final int FEWEST_BLOCK_ROWS = 8;
    /** No power of two, at which a row's cells would compete for the same cache sets. */
    private static final int MOST_BLOCK_ROWS = 1000;
    /** A band is in memory twice while it is handed back, so it is a small part of the table. */
    private static final int FEWEST_BANDS = 16;

    private static final double[] RELEASED = {};

    private final int width;
    private final int blockRows;
    private final int bandColumns;
    private final Origin origin;
    private final List<double[][]> blocks = new ArrayList<>();
    private int rows;
    private int handedBack;
    private double[] column = RELEASED;

    RecordsAsRows(int width, Origin origin) {
        this.width = width;
        this.origin = origin;
        blockRows = Math.max(FEWEST_BLOCK_ROWS, Math.min(BLOCK_CELLS / width, MOST_BLOCK_ROWS));
        bandColumns = Math.max(1, Math.min(width / FEWEST_BANDS, TILE_CELLS / blockRows));
    }

    @Override
    public void add(double[] record) {
        int row = rows++ % blockRows;
        if (row == 0) {
            Limits.checkSize(rows, width, origin);
            blocks.add(new double[(width - 1) / bandColumns + 1][bandColumns * blockRows]);
        }
        int next = 0;
        for (double[] tile : blocks.get(blocks.size() - 1)) {
            for (int cell = row; cell < tile.length && next < width; cell += blockRows) {
                tile[cell] = record[next++];
            }
        }
    }

    @Override
    public double[] nextColumn() {
        if (handedBack == 0) {
            column = new double[rows];
        }
        int band = handedBack / bandColumns;
        int position = handedBack++ % bandColumns;
        int row = 0;
        for (double[][] block : blocks) {
            System.arraycopy(block[band], position * blockRows, column, row, Math.min(blockRows, rows - row));
            row += blockRows;
            if (position == bandColumns - 1) {
                block[band] = RELEASED;
            }
        }
        return column;
    }
}
