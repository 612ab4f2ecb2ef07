package org.trimem.spark;

import java.util.Arrays;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.types.StructType;
import org.trimem.api.InputException;

/** What the estimator and the model ask of a schema, and what they make of it. */
final class StageSchema {
    private StageSchema() {}

    /** Each column's default name is that of its param, without the {@code Col}. */
    static void setDefaults(TrimemColumns stage) {
        setDefault(stage, stage.featuresCol());
        setDefault(stage, stage.labelCol());
        Arrays.stream(Output.values()).forEach(output -> setDefault(stage, output.param(stage)));
    }

    private static void setDefault(TrimemColumns stage, Param<String> param) {
        stage.setDefault(param, param.name().replaceFirst("Col$", ""));
    }

    /**
     * The schema with the stage's outputs.
     *
     * @throws InputException if an input is absent or of a wrong type, or an output's name is taken
     */
    static StructType of(TrimemColumns stage, StructType input, Roles roles) {
        RowFormat.of(input, roles).features().forEach(Field::requireList);
        StructType schema = input;
        for (Output output : Output.wantedBy(stage)) {
            Param<String> param = output.param(stage);
            String name = stage.getOrDefault(param);
            if (Arrays.stream(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
                throw new InputException("There already is a column \"" + name + "\". Drop it, or set " + param.name()
                        + " to another name.");
            }
            schema = schema.add(name, output.type(), false);
        }
        return schema;
    }
}
