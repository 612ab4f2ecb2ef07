package org.trimem.spark;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.Set;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;

/** What the estimator and the model ask of a schema, and what they make of it. */
final class StageSchema {
    private StageSchema() {}

    /** Each column's default name is that of its param, without the {@code Col}. There is no offset by default. */
    static void setDefaults(TrimemColumns stage) {
        setDefault(stage, stage.featuresCol());
        setDefault(stage, stage.labelCol());
        stage.setDefault(stage.offsetCol(), "");
        Arrays.stream(Output.values()).forEach(output -> setDefault(stage, output.param(stage)));
    }

    private static void setDefault(TrimemColumns stage, Param<String> param) {
        stage.setDefault(param, param.name().replaceFirst("Col$", ""));
    }

    /** The column that a param names; null if it is empty. */
    static @Nullable String column(TrimemColumns stage, Param<String> param) {
        return Strings.emptyToNull(stage.getOrDefault(param));
    }

    /**
     * The schema with the stage's outputs.
     *
     * @throws InputException if an input is absent or of a wrong type, or an output's name is taken
     */
    static StructType of(TrimemColumns stage, StructType input, Roles roles) {
        roles.features().forEach(name -> Field.of(input, name).requireList());
        RowFormat.of(input, roles, Set.of());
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
