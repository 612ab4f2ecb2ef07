package org.trimem.io.cell;

import java.util.regex.Pattern;

/**
 * What stands in a column of numbers where there is no value to give: a detection limit, or a spreadsheet's error.
 * Unlike a {@linkplain Holes hole}, such a cell is ordinary text among other text, where {@code <18} may be an age group.
 */
public final class Marks {
    /** Stands for a workbook's formula that was never calculated. It has a value, so it must not pass for a gap. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    /** No mark is longer, and the pattern need not face more. */
    private static final int LONGEST = 32;

    private static final String LIMIT = "(?:l?lo[dq]|uloq|[mlr]?dl|m?rl|ql|ld|lq)";

    private static final Pattern MARK = Pattern.compile(
            String.join(
                    "|",
                    "(?:[<>]=?|[\u2264\u2265]) *(?:[+-]?[.,]?\\d[\\d.,]*(?:e[+-]?\\d+)? ?%?|" + LIMIT
                            + "\\.?(?: ?\\(.*\\))?)",
                    "(?:below|above) (?:" + LIMIT + "|(?:detection )?limit|detection|range)",
                    "n[./]? ?[dq]\\.?|b\\.?d\\.?l\\.?|blq|bql|blo[dq]|l?lo[dq]|oor ?[<>]?",
                    "no[nt][ -]?detect(?:ed|able)?|undetect(?:ed|able)|undetermined",
                    "n\\. ?a\\.?|missing|\\\\N",
                    "#\u00A1?(?:div/0|value|num|ref|null|spill|calc|wert|zahl|bezug|valeur|nombre|valor)!|#(?:name|nom)\\?|#nv",
                    UNCALCULATED),
            Pattern.CASE_INSENSITIVE);

    /** The characters that a mark can start with, which spare most text the pattern. */
    private static final String STARTS = "<>\u2264\u2265#\\AaBbLlMmNnOoUu";

    private Marks() {}

    /** Whether the cell is such a mark. */
    public static boolean includes(String cell) {
        return !cell.isEmpty()
                && cell.length() <= LONGEST
                && STARTS.indexOf(cell.charAt(0)) >= 0
                && MARK.matcher(cell).matches();
    }
}
