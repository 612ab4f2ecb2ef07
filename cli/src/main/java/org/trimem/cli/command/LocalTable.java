package org.trimem.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.api.Variable;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

/** A table in this machine's memory. */
final class LocalTable implements FitTable {
    private final Dataset read;
    private final Dataset data;
    private final Optional<Column> compared;

    LocalTable(Dataset read, Request request) {
        this.read = read;
        data = request.roles().apply(read);
        compared = request.compared().apply(read);
    }

    @Override
    public Optional<Column> compared() {
        return compared;
    }

    @Override
    public Fitted fit(Trimem plan) {
        return new Fit(plan.fit(data), read, data);
    }

    @Override
    public void close() {}

    private record Fit(FittedModel model, Dataset read, Dataset shown) implements Fitted {
        @Override
        public FitResult result() {
            return model.result();
        }

        @Override
        public List<RowResult> rows() {
            return model.predict(shown).rows();
        }

        @Override
        public List<Column> annotations() {
            Set<String> used = result().state().units().columns().stream()
                    .map(Variable::column)
                    .collect(Collectors.toSet());
            return Stream.of(
                            shown.adjusted().stream(),
                            shown.annotations().stream(),
                            shown.columns().stream()
                                    .filter(column -> column instanceof Column.Text && !used.contains(column.name())))
                    .flatMap(Function.identity())
                    .toList();
        }

        @Override
        public FittedModel.Cleaning clean() {
            FittedModel.Cleaning cleaning = model.clean(shown);
            return new FittedModel.Cleaning(read.withReplaced(cleaning.table().columns()), cleaning.wildCells());
        }
    }
}
