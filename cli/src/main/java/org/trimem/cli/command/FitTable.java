package org.trimem.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

/** The table of one {@code fit} command, wherever its cells are kept. */
public interface FitTable extends AutoCloseable {
    /**
     * What the options ask of a table, which is known before it is read.
     *
     * @param plan the fit to come
     * @param roles gives the columns their roles; it looks only at their names
     * @param compared finds the column of known labels, by its name alone
     * @param whole whether every column is to be written out again
     */
    record Request(
            Trimem plan, UnaryOperator<Dataset> roles, Function<Dataset, Optional<Column>> compared, boolean whole) {}

    /** A fit of the table. Its methods work until the table is closed. */
    interface Fitted {
        /** What the fit found. */
        FitResult result();

        /** What it says of each row. */
        List<RowResult> rows();

        /** The table with its roles. Only the cells of those and of the selected columns may be relied on. */
        Dataset shown();

        /** The columns that describe the rows and took no part in the fit, if their cells are at hand. */
        default List<Column> annotations() {
            return List.of();
        }

        /** The wild cells and, if the {@linkplain Request#whole whole} table was asked for, that table without them. */
        FittedModel.Cleaning clean();
    }

    /** The column of known labels, if one was named. */
    Optional<Column> compared();

    /** Fits the table by the request's plan, which may have gained listeners. */
    Fitted fit(Trimem plan);

    @Override
    void close();
}
