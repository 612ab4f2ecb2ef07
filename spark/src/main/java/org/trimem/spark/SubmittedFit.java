package org.trimem.spark;

import java.util.List;
import java.util.Optional;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.cli.command.FitTable;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;
import org.trimem.core.plan.Judge;
import org.trimem.core.plan.Plan;

/** What the command line asks of a table on Spark. */
record SubmittedFit(FrameTable table, FitTable.Request request, DriverMemory memory) implements FitTable {
    @Override
    public Optional<Column> compared() {
        return request.compared().apply(table.read());
    }

    @Override
    public Fitted fit(Trimem plan) {
        if (request.whole()) {
            memory.checkWhole(table.read().rows(), table.read().columns().size());
        }
        Judge judge = table.fit(Plan.of(plan));
        return new Fitted() {
            @Override
            public FitResult result() {
                return judge.result();
            }

            @Override
            public List<RowResult> rows() {
                return table.rows(judge);
            }

            @Override
            public Dataset shown() {
                return table.withSelected(judge);
            }

            @Override
            public FittedModel.Cleaning clean() {
                return table.clean(judge, request.whole());
            }
        };
    }

    @Override
    public void close() {
        table.close();
    }
}
