package org.trimem.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.trimem.io.content.Bytes;

/** The kinds of file that are known by their first bytes. Those that cannot be read are known so as to be named. */
enum Signature {
    GZIP("\u001F\u008B", "a file that was gzipped twice"),
    NPY("\u0093NUMPY", "a NumPy array"),
    ZIP("PK\3\4", "a zip file"),
    OLE("\u00D0\u00CF\21\u00E0", "an old .xls workbook, or one with a password"),
    PARQUET("PAR1\25", "a Parquet file"),
    ARROW("ARROW1\0", "an Arrow file"),
    HDF5("\u0089HDF", "an HDF5 file"),
    PDF("%PDF-", "a PDF document"),
    R_DATA("RDX3\n", "an R workspace"),
    R_OBJECT("X\n\0\0\0", "an R object"),
    SPSS("$FL2@", "an SPSS file"),
    STATA("<stata_dta>", "a Stata file"),
    BZIP2("BZh91AY", "a bzip2 file"),
    XZ("\u00FD7zXZ", "an xz file"),
    ZSTANDARD("(\u00B5/\u00FD", "a Zstandard file"),
    /** Comes last, since every file matches it. */
    TEXT("", "text");

    private static final int LONGEST = 16;

    private final String start;
    private final String description;

    Signature(String start, String description) {
        this.start = start;
        this.description = description;
    }

    static Signature of(Bytes bytes) throws IOException {
        String head = new String(bytes.head(LONGEST), ISO_8859_1);
        for (Signature signature : values()) {
            if (head.startsWith(signature.start)) {
                return signature;
            }
        }
        return TEXT;
    }

    /** What such a file is, to follow "this is". */
    String description() {
        return description;
    }
}
