package org.trimem.core.check;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names that a kind of column goes by, however their words are joined: "os_months", "OS.Months" or "osMonths". */
final class Vocabulary {
    /** What names a subject that may have been measured more than once. */
    static final Vocabulary SUBJECT = new Vocabulary("(subject|subj|patient|participant|person|individual|respondent|"
            + "animal|mouse|rat|donor|child|student|household|customer|user|sample|specimen)"
            + "( ?(id|no|nr|num|number|code|name))?|(.* )?id|pid|ptid|usubjid");

    /** What names the things that were measured. */
    static final Vocabulary FEATURE = new Vocabulary(
            "(gene|probe|probe ?set|transcript|protein|peptide|metabolite|otu|asv|"
                    + "taxon|feature|analyte|ensembl( gene)?|entrez( gene)?|hgnc|hugo)s?( ?(id|name|symbol)s?)?|id ref");

    private static final Pattern JOINT = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final Pattern names;

    /** The names that match that pattern, once their words are in lower case and one space apart, without any digits. */
    Vocabulary(String names) {
        this.names = Pattern.compile(names);
    }

    boolean has(String name) {
        return names.matcher(JOINT.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT))
                .matches();
    }
}
