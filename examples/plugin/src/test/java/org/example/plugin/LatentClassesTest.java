package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

class LatentClassesTest {
    @Test
    void findsTwoClassesAndTheirChances() {
        Random random = new Random(1);
        double[][] answers = new double[900][8];
        for (int i = 0; i < answers.length; i++) {
            double chance = i < 600 ? 0.85 : 0.15;
            Arrays.setAll(answers[i], j -> random.nextDouble() < chance ? 1 : 0);
        }

        FittedModel fit = Trimem.model(new LatentClasses()).components(2).fit(Dataset.ofRows(answers));

        assertEquals(2.0 / 3, fit.components().get(0).weight(), 0.03);
        assertEquals(0.85, fit.components().get(0).means().get("x1"), 0.05);
        assertEquals(0.15, fit.components().get(1).means().get("x1"), 0.05);
    }
}
