package org.trimem.spark;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.param.ParamPair;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.SparkSession;
import org.trimem.api.InputException;
import org.trimem.api.TrimemException;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A saved model: the metadata by which a pipeline finds a stage's reader, and the ordinary model file. Spark keeps its
 * own code for metadata private, except for stages that are nothing but params.
 */
final class ModelFolder {
    private static final String METADATA = "metadata/part-00000";
    private static final String MODEL = "model.json";
    private static final String FEATURES = "featureNames";

    private ModelFolder() {}

    private static FileSystem files(Path path, SparkSession spark) throws IOException {
        return path.getFileSystem(spark.sparkContext().hadoopConfiguration());
    }

    static final class Writer extends MLWriter {
        private final TrimemModel model;
        private final ModelText text;
        private final FeatureNames features;

        Writer(TrimemModel model, ModelText text, FeatureNames features) {
            this.features = features;
            this.model = model;
            this.text = text;
        }

        @Override
        public void saveImpl(String folder) {
            Map<String, Object> params = new HashMap<>();
            for (ParamPair<?> pair :
                    CollectionConverters.asJava(model.extractParamMap().toSeq())) {
                params.put(pair.param().name(), pair.value());
            }
            Map<String, Object> metadata = Map.of(
                    "class",
                    TrimemModel.class.getName(),
                    "timestamp",
                    System.currentTimeMillis(),
                    "sparkVersion",
                    sparkSession().version(),
                    "uid",
                    model.uid(),
                    "paramMap",
                    params,
                    FEATURES,
                    features.fitted(),
                    "defaultParamMap",
                    Map.of());
            try {
                write(new Path(folder, MODEL), text.bytes());
                write(new Path(folder, METADATA), JSON.std.asString(metadata).getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new TrimemException("The model cannot be saved in " + folder + ": " + Jobs.firstLine(e), e);
            }
        }

        private void write(Path file, byte[] bytes) throws IOException {
            try (OutputStream out = files(file, sparkSession()).create(file)) {
                out.write(bytes);
            }
        }
    }

    static final class Reader extends MLReader<TrimemModel> {
        @Override
        public TrimemModel load(String folder) {
            try {
                Map<String, Object> metadata = JSON.std.mapFrom(read(new Path(folder, METADATA)));
                if (!TrimemModel.class.getName().equals(metadata.get("class"))
                        || !(metadata.get("uid") instanceof String uid)
                        || !(metadata.get("paramMap") instanceof Map<?, ?> params)) {
                    throw new IOException("its metadata are those of something else");
                }
                Path file = new Path(folder, MODEL);
                ModelText text = new ModelText(read(file));
                FeatureNames features = new FeatureNames(
                        metadata.get(FEATURES) instanceof List<?> names
                                ? names.stream().map(String::valueOf).toList()
                                : List.of());
                TrimemModel model = new TrimemModel(uid, text, features, text.decode(file.toString()));
                params.forEach((name, value) -> model.set(model.getParam(name.toString()), value));
                return model;
            } catch (IOException e) {
                throw new InputException(
                        folder + " holds no saved TrimemModel: " + Jobs.firstLine(e)
                                + " Give the path that was passed to its save.",
                        e);
            }
        }

        private byte[] read(Path file) throws IOException {
            try (InputStream in = files(file, sparkSession()).open(file)) {
                return in.readAllBytes();
            }
        }
    }
}
