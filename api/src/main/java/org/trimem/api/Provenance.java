package org.trimem.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How to repeat a fit.
 *
 * @param version the version of trimem
 * @param options every option in force, by its command-line name; a plugin's as {@code role.key}
 * @param seed the random seed
 * @param inputSha256 the hash of the input file, or empty
 * @param readSeconds the time that reading took
 * @param fitSeconds the time from then to the result
 */
public record Provenance(
        String version,
        Map<String, String> options,
        long seed,
        String inputSha256,
        double readSeconds,
        double fitSeconds) {
    /** Copies the options, sorted by name. */
    public Provenance {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }
}
