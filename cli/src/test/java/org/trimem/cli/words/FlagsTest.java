package org.trimem.cli.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FlagsTest {
    @Test
    void aSettingBecomesItsFlag() {
        assertThat(Flags.spell("`trim` cannot be 2. Lower `rows` (`fit-model` too)."))
                .isEqualTo("--trim cannot be 2. Lower --n (--fit-model too).");
    }

    @Test
    void aUsersTextStaysAsItIs() {
        assertThat(Flags.spell("Column \"a `b` $1\" of x`y`.csv: drop `weights`."))
                .isEqualTo("Column \"a `b` $1\" of x`y`.csv: drop --weights.");
    }
}
