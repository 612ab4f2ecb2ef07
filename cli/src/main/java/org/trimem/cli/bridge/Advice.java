package org.trimem.cli.bridge;

import java.util.List;
import java.util.regex.Pattern;

/** Rewords advice that names an option for reading files, which a table in memory does not have. */
final class Advice {
    private record Rewording(Pattern option, String instead) {
        Rewording(String option, String instead) {
            this(Pattern.compile(option), instead);
        }
    }

    private static final List<Rewording> REWORDINGS = List.of(
            new Rewording("(empty them; [^;]*, )?pass( --missing \\S+)+$", "make them NaN or NA."),
            new Rewording("pass --transpose\\.$", "transpose the table."),
            new Rewording("pass --wide .+$", "pivot the table."));

    private Advice() {}

    static String forPackages(String sentence) {
        String reworded = sentence;
        for (Rewording rewording : REWORDINGS) {
            reworded = rewording.option().matcher(reworded).replaceAll(rewording.instead());
        }
        return reworded;
    }
}
