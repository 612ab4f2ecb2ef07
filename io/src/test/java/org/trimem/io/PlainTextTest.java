package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void whatATerminalWouldObeyIsShownAsEscapes() {
        assertThat(PlainText.of("a\n\u001B[2J\u009B\u202E")).isEqualTo("a\\n\\u001b[2J\\u009b\\u202e");
    }

    @Test
    void otherTextStaysAsItIs() {
        assertThat(PlainText.of("größe 体重 C:\\new")).isEqualTo("größe 体重 C:\\new");
    }
}
