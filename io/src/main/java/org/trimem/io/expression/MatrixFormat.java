package org.trimem.io.expression;

import java.io.IOException;
import java.util.Optional;

/** One way to write an expression matrix as text. {@link ExpressionFormat} lists them, and reads what they share. */
interface MatrixFormat {
    /** A spreadsheet may have saved the file again, with quotes, empty cells or another separator. */
    String SEPARATOR = "\"?[\\t,;]\"?";

    /** The preamble of the text, if it is in this format. */
    Optional<Preamble> preamble(Top top) throws IOException;
}
