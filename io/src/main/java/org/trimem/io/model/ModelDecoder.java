package org.trimem.io.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.Discovery;
import org.trimem.api.FitResult;
import org.trimem.api.HeldOut;
import org.trimem.api.InputException;
import org.trimem.api.Provenance;
import org.trimem.api.Uncertainty;
import org.trimem.io.message.Origin;

/** Reads a model file, and checks that its parts agree. {@link ModelEncoder} is its inverse. */
public final class ModelDecoder {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // A column's name is a key, and may be as long as any other text.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(StreamReadConstraints.DEFAULT_MAX_STRING_LEN)
                    .build())
            .build();

    /** The built-in models, all of whose dense values are numbers. */
    private static final Set<String> NEVER_SAVE_NULL =
            Set.of("gmm", "mor", "missing", "symmetric-gmm", "symmetric-mor", "isotropic-missing");

    private ModelDecoder() {}

    /** The fit that the stream holds. */
    public static FitResult read(InputStream in, Origin origin) throws IOException {
        JsonValue file = parse(in, origin);
        JsonValue format = file.get("format").optional().orElseThrow(() -> notAModel(origin));
        if (format.whole() > ModelEncoder.FORMAT) {
            throw origin.refuse("the model file has format " + format.whole() + ", which is newer than this version's "
                    + ModelEncoder.FORMAT + ". Upgrade trimem, or fit the model again.");
        }
        format.require(format.whole() >= 1, "is no known format");
        return fit(file);
    }

    private static JsonValue parse(InputStream in, Origin origin) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            if (!opensObject(parser)) {
                throw notAModel(origin);
            }
            JsonValue file = new JsonValue(origin, "", JSON.std.mapFrom(parser));
            if (parser.nextToken() != null) {
                throw origin.refuse("the model file is damaged: text follows its end. Remove that text.");
            }
            return file;
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            Origin place = location == null || location.getLineNr() < 1 ? origin : origin.atLine(location.getLineNr());
            throw place.refuse(
                    "the model file is damaged: its JSON is broken or cut short. Restore it, or fit the model again.",
                    e);
        }
    }

    private static boolean opensObject(JsonParser parser) throws IOException {
        try {
            return parser.nextToken() == JsonToken.START_OBJECT;
        } catch (JsonProcessingException notJson) {
            return false;
        }
    }

    private static InputException notAModel(Origin origin) {
        return origin.refuse("this is not a model file. Give a file that trimem fit --out wrote.");
    }

    private static FitResult fit(JsonValue file) {
        List<Component> components = file.get("components").list(ModelDecoder::component);
        file.get("components").require(!components.isEmpty(), "is empty");
        Diagnostics diagnostics = diagnostics(file);
        FitResult fit = new FitResult(
                file.get("model").text(),
                file.get("selected").list(JsonValue::text),
                components,
                file.get("outliers").list(row -> rowNumber(row, diagnostics.rows())),
                diagnostics,
                uncertainty(file, components.size()),
                StateDecoder.state(file.get("state")),
                provenance(file.get("provenance")));
        if (NEVER_SAVE_NULL.contains(fit.model())) {
            file.get("state")
                    .get("dense")
                    .map(values -> values.list(value -> {
                        value.require(!Double.isNaN(value.numberOr(Double.NaN)), "is null");
                        return value;
                    }));
        }
        JsonValue response = file.get("response");
        response.require(response.optional().map(JsonValue::text).equals(fit.response()), "disagrees with the state");
        return fit;
    }

    private static int rowNumber(JsonValue row, int rows) {
        row.require(row.count() >= 1 && row.count() <= rows, "is not one of the table's rows");
        return row.count();
    }

    private static Component component(JsonValue component) {
        Map<String, Double> scalars = new HashMap<>();
        Map<String, Map<String, Double>> vectors = new HashMap<>();
        component.map(member -> member).forEach((name, member) -> {
            if (member.isObject()) {
                vectors.put(name, member.map(entry -> entry.numberOr(Double.NaN)));
            } else if (member.isNumberOrNull()) {
                scalars.put(name, member.numberOr(Double.NaN));
            }
        });
        JsonValue weight = component.get("weight");
        double share = weight.numberOr(Double.NaN);
        weight.require(scalars.remove("weight") != null, "is missing");
        return new Component(share, scalars, vectors);
    }

    private static Diagnostics diagnostics(JsonValue file) {

        int rows = file.get("rows").count();
        JsonValue rowsUsed = file.get("rowsUsed");
        rowsUsed.require(rowsUsed.count() <= rows, "exceeds the table's rows");
        return new Diagnostics(
                rows,
                rowsUsed.count(),
                ifAny(file.get("logLikelihood")),
                file.get("iterations").count(),
                file.get("converged").truth(),
                file.get("candidates").listOrEmpty(ModelDecoder::candidate),
                file.get("suspectGroups").listOrEmpty(JsonValue::text),
                file.get("warnings").listOrEmpty(JsonValue::text),
                file.get("notes").listOrEmpty(JsonValue::text),
                file.get("objective").listOrEmpty(JsonValue::number),
                ifAny(file.get("clusterEvidence")));
    }

    private static OptionalDouble ifAny(JsonValue value) {
        double number = value.numberOr(Double.NaN);
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    private static Diagnostics.Candidate candidate(JsonValue candidate) {
        return new Diagnostics.Candidate(
                candidate.get("components").count(),
                candidate.get("sparsity").count(),
                candidate.get("criterion").numberOr(Double.POSITIVE_INFINITY));
    }

    private static Uncertainty uncertainty(JsonValue file, int components) {
        return new Uncertainty(
                parallel(file.get("standardErrors"), components),
                file.get("bootstrap")
                        .optional()
                        .map(bootstrap -> new Uncertainty.Bootstrap(
                                bootstrap.get("runs").count(),
                                bootstrap.get("frequencies").map(JsonValue::number),
                                parallel(bootstrap.get("lower"), components),
                                parallel(bootstrap.get("upper"), components),
                                stabilities(bootstrap.get("stabilities"), components)))
                        .orElse(null),
                file.get("discoveries")
                        .listOrEmpty(found -> new Discovery(
                                found.get("columns").list(JsonValue::text),
                                found.get("probability").number())),
                file.get("heldOut").optional().map(ModelDecoder::heldOut).orElse(null),
                file.get("validated").optional().map(ModelDecoder::scores).orElse(Map.of()),
                file.get("correlations").listOrEmpty(row -> row.list(JsonValue::number)));
    }

    private static Map<String, Double> scores(JsonValue scores) {
        return scores.map(score -> score.numberOr(Double.NaN));
    }

    private static HeldOut heldOut(JsonValue heldOut) {
        Map<String, Double> withoutColumns = scores(heldOut.get("withoutColumns"));
        Map<String, Double> scores = new LinkedHashMap<>();
        withoutColumns
                .keySet()
                .forEach(name -> scores.put(name, heldOut.get(name).numberOr(Double.NaN)));
        return new HeldOut(
                heldOut.get("folds").count(),
                scores,
                withoutColumns,
                heldOut.get("predictions").list(value -> value.numberOr(Double.NaN)));
    }

    private static List<Double> stabilities(JsonValue list, int components) {
        List<Double> entries = list.listOrEmpty(JsonValue::number);
        list.require(entries.isEmpty() || entries.size() == components, "does not have one entry for each component");
        return entries;
    }

    private static List<Component> parallel(JsonValue list, int components) {
        List<Component> entries = list.listOrEmpty(ModelDecoder::component);
        list.require(entries.isEmpty() || entries.size() == components, "does not have one entry for each component");
        return entries;
    }

    private static Provenance provenance(JsonValue provenance) {
        return new Provenance(
                provenance.get("version").text(),
                provenance.get("options").map(JsonValue::text),
                provenance.get("seed").whole(),
                provenance.get("inputSha256").text(),
                provenance.get("seconds").get("read").number(),
                provenance.get("seconds").get("fit").number());
    }
}
