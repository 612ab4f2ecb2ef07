package org.trimem.cli.paper;

import java.util.List;

/** One claim, the figure that tests it, and the rule that decides it. Each model is judged on its own. */
interface Experiment {
    /**
     * What the page says of an experiment, whatever its outcome.
     *
     * @param claim the claim, as a heading
     * @param rule what must be measured for it to hold
     * @param caption what the figure shows
     */
    record Wording(String claim, String rule, String caption) {}

    /**
     * The outcome for one model.
     *
     * @param holds whether the rule is met
     * @param evidence the numbers that the rule looked at, in a sentence or two
     */
    record Verdict(boolean holds, String evidence) {}

    Wording wording();

    /** One model's panels. */
    List<Sweep> sweeps(PaperModel model, Effort effort);

    /** Applies the rule to the curves of one model's panels, which come in the order of their sweeps. */
    Verdict judge(List<List<Curve>> panels);
}
