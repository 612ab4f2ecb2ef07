package org.trimem.reader.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trimem.io.spi.TableSink;

/**
 * An array of an HDF5 file.
 *
 * @param array the array
 * @param table what is told of the bytes that are unpacked
 */
record Cells(Dataset array, TableSink table) {
    /** Some megabytes: little beside a table, and enough that a block's first and last chunks cost little. */
    static final int BLOCK_CELLS = 1 << 20;

    /** The length of each axis. */
    long[] shape() {
        return array.getDimensionsAsLong();
    }

    long size() {
        return array.getSize();
    }

    /** All cells of one axis, as text. */
    List<String> strings() {
        return size() == 0 ? List.of() : strings(whole());
    }

    /** All cells of one axis, as numbers. */
    double[] numbers() {
        return size() == 0 ? new double[0] : numbers(whole());
    }

    /** The fields of an array of records. */
    Map<String, List<String>> fields() {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        ((Map<?, ?>) whole()).forEach((name, cells) -> fields.put(String.valueOf(name), strings(cells)));
        return fields;
    }

    /** That many cells of one axis, from an offset on. */
    double[] block(long offset, int length) {
        table.unpack((long) length * array.getDataType().getSize());
        return numbers(array.getData(new long[] {offset}, new int[] {length}));
    }

    /** Adds the cells of two axes to the table, by blocks of whole chunks, so that each is unpacked once. */
    void copyMatrix() {
        table.unpack(array.getSizeInBytes());
        int[] shape = array.getDimensions();
        int[] chunk = array instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : new int[] {1, shape[1]};
        int width = chunk[1] * Math.max(1, BLOCK_CELLS / chunk[0] / chunk[1]);
        int height = chunk[0] * Math.max(1, BLOCK_CELLS / chunk[0] / Math.min(width, shape[1]));
        for (int top = 0; top < shape[0]; top += height) {
            for (int left = 0; left < shape[1]; left += width) {
                int[] size = {Math.min(height, shape[0] - top), Math.min(width, shape[1] - left)};
                copyBlock((Object[]) array.getData(new long[] {top, left}, size), top, left);
            }
        }
    }

    private void copyBlock(Object[] rows, int top, int left) {
        for (int i = 0; i < rows.length; i++) {
            double[] values = numbers(rows[i]);
            for (int j = 0; j < values.length; j++) {
                table.add(top + i, left + j, values[j]);
            }
        }
    }

    private Object whole() {
        table.unpack(array.getSizeInBytes());
        return array.getData();
    }

    /** A value, or each of an array's, as text. */
    static List<String> strings(Object data) {
        if (!data.getClass().isArray()) {
            return List.of(data.toString());
        }
        return IntStream.range(0, Array.getLength(data))
                .mapToObj(i -> Array.get(data, i) instanceof Float single
                        ? Double.toString(single)
                        : Objects.toString(Array.get(data, i), ""))
                .toList();
    }

    /** jHDF gives each type of number in an array of its own kind, and booleans as words. */
    private static double[] numbers(Object data) {
        if (data instanceof double[] doubles) {
            return doubles;
        }
        double[] values = new double[Array.getLength(data)];
        if (data instanceof float[] singles) {
            Arrays.setAll(values, i -> singles[i]);
        } else if (data instanceof int[] whole) {
            Arrays.setAll(values, i -> whole[i]);
        } else if (data instanceof long[] whole) {
            Arrays.setAll(values, i -> (double) whole[i]);
        } else if (data instanceof String[] words) {
            Arrays.setAll(values, i -> truth(words[i]));
        } else {
            Arrays.setAll(values, i -> ((Number) Array.get(data, i)).doubleValue());
        }
        return values;
    }

    private static int truth(String word) {
        return switch (word) {
            case "FALSE" -> 0;
            case "TRUE" -> 1;
            default -> throw new IllegalArgumentException("Text lies where numbers belong");
        };
    }
}
