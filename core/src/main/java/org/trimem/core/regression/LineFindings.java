package org.trimem.core.regression;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Discovery;
import org.trimem.api.Parameters;
import org.trimem.core.discovery.Findings;
import org.trimem.core.em.Memberships;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.Response;
import org.trimem.core.glm.Target;
import org.trimem.core.impute.Filled;
import org.trimem.core.table.TableDesign;

/** Which columns matter to some line, on rows that are all good. */
final class LineFindings {
    private LineFindings() {}

    static List<Discovery> of(FitTask good, Nominator engine, Parameters at, Form form) {
        TableDesign design = good.design();
        SavedLines saved = SavedLines.of(at, form);
        Filled x = saved.informed(design);
        Lines lines = saved.held(design, x);
        double[][] weights = Errors.trusting(design, saved, at).weights();
        double[][] members = Memberships.ofTrusted(weights, design.weights());
        Response response = lines.irls().response();
        List<Target> targets = IntStream.range(0, lines.size())
                .mapToObj(k -> Target.about(lines.about(k), design.offsets(), weights[k], response.reach()))
                .toList();
        // A column may go with what a line leaves, or with all that it explains.
        List<double[]> factors = IntStream.range(0, lines.size())
                .boxed()
                .flatMap(k -> Stream.of(
                        lines.about(k).centredScores(members[k]), targets.get(k).centred(members[k])))
                .toList();
        return new Findings(
                        good,
                        engine,
                        Gradients.ofSlopes(factors),
                        saved.mixture().columns(),
                        saved.mixture().sizes(),
                        x,
                        saved.terms().each())
                .of(targets.stream().map(List::of).toList());
    }
}
