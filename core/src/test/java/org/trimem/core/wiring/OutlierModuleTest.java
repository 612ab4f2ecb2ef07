package org.trimem.core.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trimem.core.pipeline.Blocks;
import org.trimem.core.pipeline.Settings;
import org.trimem.core.prepare.Preparation;
import org.trimem.core.regression.Safeguard;
import org.trimem.core.regression.Splitting;
import org.trimem.core.select.Repertoire;

class OutlierModuleTest {
    private static OutlierModule trimming(double trim) {
        return new OutlierModule(Settings.defaults().with(draft -> draft.trim = trim), Repertoire.WHOLE);
    }

    @Test
    void withNoTrimNothingThatAllowsForOutliersIsBound() {
        Repertoire none = trimming(0).repertoire();

        assertThat(none.of(Safeguard.class)).isEmpty();
        assertThat(none.of(Preparation.Screen.class)).isEmpty();
        assertThat(none.of(Splitting.Way.class)).containsExactly(Splitting.Way.values());
        assertThat(trimming(0).blocks()).isEqualTo(Blocks.NONE);
        assertThat(trimming(0.1).repertoire().of(Safeguard.class)).containsExactly(Safeguard.values());
    }
}
