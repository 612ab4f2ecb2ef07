package org.trimem.io.cell;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The spellings and the numeric codes that stand for a missing value. */
public final class Holes {
    /** Spelled out and not matched in any case, since "Na" and "Nan" are names. */
    private static final List<String> USUAL = List.of(
            "", "NA", "na", "<NA>", "N/A", "n/a", "#N/A", "NaN", "nan", "NAN", "-nan", "null", "Null", "NULL", ".",
            "?");

    private final Set<String> spellings = new HashSet<>(USUAL);
    private final double[] codes;

    /** The usual spellings and these further ones, of which a number also stands for every spelling of its value. */
    public Holes(List<String> tokens) {
        for (String token : tokens) {
            spellings.add(token.strip());
        }
        codes = tokens.isEmpty() ? new double[0] : codes(tokens);
    }

    private static double[] codes(List<String> tokens) {
        return tokens.stream()
                .map(token -> TypedNumber.parse(token.strip().replace(',', '.'), '.'))
                .flatMap(Optional::stream)
                .mapToDouble(TypedNumber::value)
                .toArray();
    }

    /** Whether the cell is spelled as a hole. */
    public boolean includes(String cell) {
        return spellings.contains(cell);
    }

    /** Whether the value is the code of a hole. */
    public boolean includes(double value) {
        for (double code : codes) {
            if (value == code) {
                return true;
            }
        }
        return false;
    }

    /** Whether the value is the code of a hole, as single precision stores that. */
    public boolean includesRounded(float value) {
        for (double code : codes) {
            if (value == (float) code) {
                return true;
            }
        }
        return false;
    }
}
