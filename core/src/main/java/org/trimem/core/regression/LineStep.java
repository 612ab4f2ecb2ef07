package org.trimem.core.regression;

import org.trimem.core.em.Maximiser;

/** The M-step of lines, and their choice of columns. */
interface LineStep extends Maximiser<Lines> {
    /** The lines on those of the columns in hand that earn their penalty, or on as many as the task fixes. */
    Lines select(Lines last, double[][] weights);

    @Override
    default double penalty(Lines lines) {
        return lines.each().stream()
                .mapToDouble(fit -> fit.penalty().of(fit.line()))
                .sum();
    }
}
