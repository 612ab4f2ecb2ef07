package org.trimem.api.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.trimem.api.InputException;

/**
 * A typed option of a plugin, with its default. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String key;
    private final String summary;
    private final String accepts;
    private final T defaultValue;
    private final Function<String, Optional<T>> parser;

    private Option(String key, String summary, String accepts, T defaultValue, Function<String, Optional<T>> parser) {
        this.key = key;
        this.summary = summary;
        this.accepts = accepts;
        this.defaultValue = defaultValue;
        this.parser = parser;
    }

    /** A whole number of at least {@code least}. */
    public static Option<Integer> integer(String key, String summary, int defaultValue, int least) {
        return new Option<>(
                key,
                summary,
                "a whole number from " + least,
                defaultValue,
                text -> Optional.of(Integer.valueOf(text)).filter(value -> value >= least));
    }

    /** A number from {@code least} to {@code most}. */
    public static Option<Double> number(String key, String summary, double defaultValue, double least, double most) {
        return new Option<>(
                key,
                summary,
                "a number from " + least + " to " + most,
                defaultValue,
                text -> Optional.of(Double.valueOf(text)).filter(value -> value >= least && value <= most));
    }

    /** One of a few words; the first is the default. */
    public static Option<String> choice(String key, String summary, List<String> words) {
        List<String> known = List.copyOf(words);
        return new Option<>(
                key,
                summary,
                String.join(" or ", known),
                known.get(0),
                text -> Optional.of(text).filter(known::contains));
    }

    /** The key, as in {@code --set model.KEY=VALUE}. */
    public String key() {
        return key;
    }

    /** One line on what it does. */
    public String summary() {
        return summary;
    }

    /** The values that it accepts, in words. */
    public String accepts() {
        return accepts;
    }

    /** Its value when none is given. */
    public T defaultValue() {
        return defaultValue;
    }

    /**
     * Its value among the settings, or its default.
     *
     * @throws InputException if the text under its key is not an accepted value
     */
    public T valueIn(Map<String, String> settings) {
        String text = settings.get(key);
        if (text == null) {
            return defaultValue;
        }
        String refusal = "The option " + key + " cannot be \"" + text + "\". Give " + accepts + ".";
        try {
            return parser.apply(text.strip()).orElseThrow(() -> new InputException(refusal));
        } catch (NumberFormatException e) {
            throw new InputException(refusal, e);
        }
    }
}
