package org.trimem.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A CSV file with a column for every option: two kinds of patient, with sparse counts, text, holes and wild cells. */
final class Clinic {
    static final int ROWS = 150;

    private Clinic() {}

    static List<String> genes(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(j -> "g" + j).toList();
    }

    static Path write(Path file, int genes) throws IOException {
        Random random = new Random(3);
        List<String> lines = new ArrayList<>();
        lines.add("name,patient_id,kind,dose,arm,constant,level,born," + String.join(",", genes(genes))
                + ",weight,exposure,sick,visits,cost");
        for (int i = 0; i < ROWS; i++) {
            boolean rare = i % 3 == 0;
            int arm = random.nextInt(3);
            double dose = random.nextGaussian();
            double exposure = random.nextDouble();
            StringJoiner line = new StringJoiner(",");
            line.add("p" + i).add("" + (1000 + i)).add(rare ? "rare" : "usual");
            line.add(i == 7 ? "900" : i == 8 ? "NA" : "" + dose);
            line.add(
                    i == 9
                            ? ""
                            : i == 10 ? "HIGH" : List.of("none", "low", "high").get(arm));
            line.add("1").add(i == 11 ? "<0.01" : "" + random.nextDouble()).add("1990-01-" + (10 + i % 5));
            for (int j = 0; j < genes; j++) {
                line.add("" + poisson(j >= 6 ? 0.15 : rare == (j % 2 == 0) ? 30 : 3, random));
            }
            double effect = dose + (arm == 1 ? 1 : 0);
            line.add("" + i % 5 * 0.75).add("" + exposure);
            line.add(random.nextDouble() < 1 / (1 + Math.exp(-2 * effect)) ? "yes" : "no");
            line.add("" + poisson(Math.exp(1 + exposure + effect / 2), random));
            lines.add(line.add("" + (i % 25 == 1 ? 40 : effect + random.nextGaussian() / 4))
                    .toString());
        }
        return Files.write(file, lines);
    }

    /** The arrivals of a process of unit rate within that time. */
    private static int poisson(double mean, Random random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
