package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.FitResult;
import org.trimem.api.Variable;
import org.trimem.cli.command.RemoteFitCommand;
import org.trimem.cli.text.Terminal;
import org.trimem.io.ModelFiles;

class NamesTest {
    private final Dataset<Row> frame = Sessions.local()
            .range(0, 60, 1, 1)
            .selectExpr("7d as constant", "randn(1) as a", "randn(2) as b")
            .selectExpr("*", "2 * a + randn(3) / 10 as label");

    @TempDir
    Path folder;

    private Dataset<Row> named(String... features) {
        return new VectorAssembler()
                .setInputCols(features)
                .setOutputCol("features")
                .transform(frame);
    }

    private Dataset<Row> unnamed(String features) {
        return frame.selectExpr("label", "array(" + features + ") as features");
    }

    private static TrimemModel fit(Dataset<Row> rows) {
        return new TrimemEstimator().setModel("missing").fit(rows);
    }

    private static List<Row> predictions(TrimemModel model, Dataset<Row> rows) {
        return model.transform(rows).select("prediction").collectAsList();
    }

    @Test
    void featuresWithNoNamesTakeTheFittedOnesByPositionThoughOneWasLeftOut() throws IOException {
        String saved = folder.resolve("model").toString();
        fit(named("constant", "a", "b")).save(saved);
        TrimemModel model = TrimemModel.load(saved);
        List<Row> expected = predictions(model, named("constant", "a", "b"));

        assertThat(predictions(model, unnamed("constant, a, b"))).isEqualTo(expected);
        assertThat(predictions(model, named("b", "a"))).isEqualTo(expected);
        assertThatThrownBy(() -> predictions(model, unnamed("a, b")))
                .hasMessageContaining("has 2 cells with no names, but the model has 3 features");
    }

    @Test
    void aModelWithNoNamesTakesNamedFeaturesByPosition() {
        TrimemModel model = fit(unnamed("constant, a, b"));

        assertThat(predictions(model, named("constant", "a", "b")))
                .isEqualTo(predictions(model, unnamed("constant, a, b")));
    }

    @Test
    void aNamedIndexOfPandasIsTheIdAndNoLevelOfItIsAFeature() throws IOException {
        Path file = folder.resolve("indexed.parquet");
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required double a; required double y; required int64 barcode; required int64 visit; }");
        Random random = new Random(1);
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .withExtraMetaData(Map.of("pandas", "{\"index_columns\": [\"barcode\", \"visit\"], \"fill\": NaN}"))
                .build()) {
            for (long row = 0; row < 40; row++) {
                double a = random.nextGaussian();
                writer.write(new SimpleGroup(schema)
                        .append("a", a)
                        .append("y", 2 * a + random.nextGaussian())
                        .append("barcode", 100 + 7 * row)
                        .append("visit", row % 3));
            }
        }
        Path model = folder.resolve("model.json");

        StringWriter said = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(said), new PrintWriter(said), false);
        String[] arguments = {file.toString(), "--model", "missing", "--response", "y", "--out", model.toString()};

        assertThat(RemoteFitCommand.run(terminal, new SubmittedTable(Sessions::local), arguments))
                .as(said::toString)
                .isZero();

        FitResult fit = ModelFiles.read(model);
        assertThat(fit.state().units().columns()).extracting(Variable::name).containsExactly("a");
        assertThat(fit.provenance().options()).containsEntry("id", "barcode");
    }
}
