package org.trimem.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The kinds of file that are known by their first bytes. Those that cannot be read are known so as to be named. */
enum Signature {
    GZIP("\u001F\u008B", "a file that was gzipped twice"),
    NPY("\u0093NUMPY", "a NumPy array"),
    ZIP("PK\3\4", "a zip file"),
    OLE("\u00D0\u00CF\21\u00E0", "an old .xls workbook, or one with a password"),
    PARQUET("PAR1\25", "a Parquet file", "parquet"),
    ARROW("ARROW1\0", "an Arrow file"),
    HDF5("\u0089HDF", "an HDF5 file", "hdf5"),
    PDF("%PDF-", "a PDF document"),
    R_DATA("RDX3\n", "an R workspace"),
    R_OBJECT("X\n\0\0\0", "an R object"),
    SPSS("$FL2@", "an SPSS file"),
    STATA("<stata_dta>", "a Stata file"),
    BZIP2("BZh91AY", "a bzip2 file"),
    XZ("\u00FD7zXZ", "an xz file"),
    ZSTANDARD("(\u00B5/\u00FD", "a Zstandard file"),
    /** Starts with nothing but printable ASCII and white space. */
    TEXT("", "text"),
    /** Anything else. */
    UNKNOWN("", "of an unknown kind");

    /** How many bytes are looked at. */
    static final int LONGEST = 16;

    private final String start;
    private final String description;
    private final String reader;

    Signature(String start, String description) {
        this(start, description, "");
    }

    Signature(String start, String description, String reader) {
        this.start = start;
        this.description = description;
        this.reader = reader;
    }

    static Signature of(byte[] bytes) {
        String head = new String(bytes, ISO_8859_1);
        for (Signature signature : values()) {
            if (!signature.start.isEmpty() && head.startsWith(signature.start)) {
                return signature;
            }
        }
        return head.chars().allMatch(c -> (c >= ' ' && c <= '~') || c == '\t' || c == '\n' || c == '\r')
                ? TEXT
                : UNKNOWN;
    }

    /** What to say of such a file if nothing reads it. */
    String refusal() {
        return "this is " + description
                + (reader.isEmpty()
                        ? ", which cannot be read. Give the table as CSV, .xlsx, Parquet or .h5ad, plain or gzipped."
                        : ", and its reader is absent. Add org.trimem:trimem-reader-" + reader
                                + " to the program, or give the table as CSV.");
    }
}
