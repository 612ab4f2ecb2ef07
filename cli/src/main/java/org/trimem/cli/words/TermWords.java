package org.trimem.cli.words;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trimem.api.Component;
import org.trimem.api.FitResult;

/**
 * A regression's terms as a reader wants them, the strongest first.
 *
 * @param curves the columns in which it bends
 * @param products the pairs of columns that it multiplies, each as "a × b"
 */
public record TermWords(List<String> curves, List<String> products) {
    /** A hinge is named by its column and its knot. */
    private static final Pattern HINGE = Pattern.compile("(.*) above -?[\\d.]+", Pattern.DOTALL);

    /** Those of a fit; none if it is straight. */
    public static TermWords of(FitResult fit) {
        Set<String> curves = new LinkedHashSet<>();
        List<String> products = new ArrayList<>();
        // The first class is the baseline, whose terms are all zero.
        for (String term : fit.components()
                .get(
                        ResponseKind.of(fit) == ResponseKind.CLASSES
                                ? fit.components().size() - 1
                                : 0)
                .vectors()
                .getOrDefault(Component.TERMS, Map.of())
                .keySet()) {
            Matcher hinge = HINGE.matcher(term);
            if (hinge.matches() && fit.selected().contains(hinge.group(1))) {
                curves.add(hinge.group(1));
            } else {
                products.add(term);
            }
        }
        return new TermWords(List.copyOf(curves), List.copyOf(products));
    }
}
