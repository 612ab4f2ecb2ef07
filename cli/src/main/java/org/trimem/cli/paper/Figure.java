package org.trimem.cli.paper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.trimem.cli.chart.Panel;
import org.trimem.cli.chart.Picture;
import org.trimem.io.result.CsvFiles;

/**
 * One experiment, measured on all three models.
 *
 * @param number its number, which up to 4 is the paper's
 * @param wording its claim, rule and caption
 * @param verdicts the outcome for each model
 * @param picture its panels
 * @param points every point of the picture, under {@link #HEADER}
 */
record Figure(
        int number,
        Experiment.Wording wording,
        Map<PaperModel, Experiment.Verdict> verdicts,
        Picture picture,
        List<List<String>> points) {
    static final List<String> HEADER = List.of("model", "curve", "x_axis", "x", "y_axis", "y");

    static Figure measure(int number, Experiment experiment, Effort effort, Runs runs) {
        Map<PaperModel, Experiment.Verdict> verdicts = new EnumMap<>(PaperModel.class);
        List<Panel> panels = new ArrayList<>();
        List<List<String>> points = new ArrayList<>();
        for (PaperModel model : PaperModel.values()) {
            List<List<Curve>> measured = new ArrayList<>();
            for (Sweep sweep : experiment.sweeps(model, effort)) {
                List<Curve> curves = sweep.measure(runs);
                measured.add(curves);
                panels.add(sweep.draw(model.title, curves));
                curves.forEach(curve -> list(model, sweep, curve, points));
            }
            verdicts.put(model, experiment.judge(measured));
        }
        return new Figure(number, experiment.wording(), verdicts, Picture.of(panels, 360, 280), points);
    }

    static String fileName(int number, String extension) {
        return "figure-" + number + "." + extension;
    }

    private static void list(PaperModel model, Sweep sweep, Curve curve, List<List<String>> points) {
        for (int i = 0; i < curve.x().length; i++) {
            points.add(List.of(
                    model.plugin,
                    curve.label(),
                    sweep.abscissa().title,
                    CsvFiles.cell(curve.x()[i]),
                    sweep.ordinate().title,
                    CsvFiles.cell(curve.y()[i])));
        }
    }
}
