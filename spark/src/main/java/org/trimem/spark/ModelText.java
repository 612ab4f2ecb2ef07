package org.trimem.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import org.trimem.api.FitResult;
import org.trimem.io.ModelFiles;
import org.trimem.io.message.Origin;
import org.trimem.io.model.ModelDecoder;

/**
 * A model file in memory: the form in which a result travels and is saved.
 *
 * @param bytes its content
 */
record ModelText(byte[] bytes) implements Serializable {
    static ModelText of(FitResult result) {
        return new ModelText(ModelFiles.toJson(result).getBytes(StandardCharsets.UTF_8));
    }

    /** The result, or a refusal that calls a damaged file by that name. */
    FitResult decode(String name) {
        Origin origin = new Origin(name);
        try {
            return ModelDecoder.read(new ByteArrayInputStream(bytes), origin);
        } catch (IOException e) {
            throw origin.unreadable(e);
        }
    }

    FitResult decode() {
        return decode("The model");
    }
}
