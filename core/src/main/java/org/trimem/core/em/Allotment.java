package org.trimem.core.em;

import org.trimem.api.spi.Components;
import org.trimem.core.table.Subjects;

/** Components held against the rows, under a prior: what the E-step knows before it has judged any row. */
interface Allotment {
    /** That of rows of those weights. With one component, subjects change nothing. */
    static Allotment of(Components components, Prior prior, Subjects subjects, double[] rowWeights) {
        return subjects.isEmpty() || components.size() == 1
                ? new RowAllotment(components, prior, rowWeights)
                : new SubjectAllotment(components, prior, subjects, rowWeights);
    }

    /** The contamination about these components, estimated from the last one. */
    Outliers outliers(double trim, Contamination last);

    /** Shares each row out among the components and those outliers. */
    Shares share(Outliers outliers);

    /** Only the rows' terms in the objective. */
    default double[] terms(Outliers outliers) {
        return share(outliers).rowTerms();
    }

    /** As in {@link Expectation}. */
    record Shares(double[][] weights, double[][] priorWeights, double[] rowTerms) {}
}
