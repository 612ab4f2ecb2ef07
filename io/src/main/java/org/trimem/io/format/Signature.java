package org.trimem.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;

/** The kinds of file that are known by their first bytes. Those that cannot be read are known so as to be named. */
enum Signature {
    GZIP("\\x1F\\x8B", "a file that was gzipped twice"),
    NPY("\\x93NUMPY", "a NumPy array"),
    ZIP("PK\\x03\\x04", "a zip file"),
    OLE("\\xD0\\xCF\\x11\\xE0", "an old .xls workbook, or one with a password"),
    PARQUET("PAR1\\x15", "a Parquet file", absent("parquet")),
    ARROW("ARROW1\\x00|FEA1\\x00", "an Arrow or Feather file"),
    HDF5("\\x89HDF", "an HDF5 file", absent("hdf5")),
    PDF("%PDF-", "a PDF document"),
    MATLAB("MATLAB \\d\\.\\d MAT-f", "a MATLAB file"),
    SQLITE("SQLite format 3\\x00", "an SQLite database"),
    R_DATA("RD[XAB][23]\\r?\\n[XAB]\\r?\\n", "an R workspace", inR("get(load(FILE)[1])")),
    R_OBJECT(
            "X\\n\\x00{3}|B\\n[\\x02\\x03]\\x00{3}|A\\n[23]\\n\\d{6}\\n\\d{5}",
            "an R object (.rds)", inR("readRDS(FILE)")),
    SPSS("\\$FL[23]@", "an SPSS file", inR("haven::as_factor(haven::read_sav(FILE))")),

    /** It starts with its character set's name, in EBCDIC or in ASCII. */
    SPSS_PORTABLE(
            "\\xC1\\xE2\\xC3\\xC9\\xC9@|ASCII SPSS PORT",
            "a portable SPSS file",
            inR("haven::as_factor(haven::read_por(FILE))")),

    /** Before Stata 13, it starts with a format from 102 to 115, the byte order and a 1. */
    STATA("<stata_dta>|[f-s][\\x00-\\x02]\\x01", "a Stata file", inR("haven::as_factor(haven::read_dta(FILE))")),
    SAS("\\x00{12}\\xC2\\xEA\\x81\\x60", "a SAS data set", inR("haven::read_sas(FILE)")),
    SAS_TRANSPORT("HEADER RECORD\\*{3}", "a SAS transport file", inR("haven::read_xpt(FILE)")),
    BZIP2("BZh[1-9]1AY", "a bzip2 file", unpacked("bunzip2")),
    XZ("\\xFD7zXZ", "an xz file", unpacked("unxz")),
    ZSTANDARD("\\(\\xB5/\\xFD", "a Zstandard file", unpacked("unzstd")),

    /** Starts with nothing but printable ASCII and white space. */
    TEXT("[ -~\\t\\n\\r]*\\z", "text"),

    /** Anything else. */
    UNKNOWN("", "of an unknown kind");

    /** How many bytes are looked at. */
    static final int LONGEST = 16;

    /** A path that needs no escape in a shell's quotes, nor in R's. */
    private static final String PLAIN_PATH = "[\\p{L}\\p{N}_./:-]+";

    private final Pattern start;
    private final String description;
    private final String advice;

    Signature(String start, String description) {
        this(
                start,
                description,
                ", which cannot be read. Give the table as CSV, .xlsx, Parquet or .h5ad, plain or gzipped.");
    }

    Signature(String start, String description, String advice) {
        this.start = Pattern.compile(start);
        this.description = description;
        this.advice = advice;
    }

    static Signature of(byte[] bytes) {
        String head = new String(bytes, ISO_8859_1);
        return Arrays.stream(values())
                .filter(signature -> signature.start.matcher(head).lookingAt())
                .findFirst()
                .orElseThrow();
    }

    /** The refusal of such a file if nothing reads it. */
    InputException refusal(Origin origin) {
        String path = origin.name().matches(PLAIN_PATH) ? origin.name() : "FILE";
        return origin.refuse("this is " + description + advice.replace("FILE", '"' + path + '"'));
    }

    private static String absent(String reader) {
        return ", and its reader is absent. Add org.trimem:trimem-reader-" + reader
                + " to the program, or give the table as CSV.";
    }

    private static String inR(String table) {
        return ", which cannot be read. Convert it with Rscript -e 'write.csv(" + table + ", \"table.csv\")'.";
    }

    private static String unpacked(String program) {
        return ", which cannot be read. Unpack it with " + program + ".";
    }
}
