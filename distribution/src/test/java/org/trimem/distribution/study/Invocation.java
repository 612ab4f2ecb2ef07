package org.trimem.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.cli.command.RootCommand;
import org.trimem.cli.text.Terminal;

/** One run of the command line in this process, and what it printed. */
public record Invocation(int code, String out, String err) {
    /** Runs the words of {@code line}, in which each {@code %s} stands for the next of the paths. */
    public static Invocation of(String line, Path... paths) {
        List<Path> left = new ArrayList<>(List.of(paths));
        String[] words = Arrays.stream(line.split(" "))
                .map(word -> word.equals("%s") ? left.remove(0).toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
        return new Invocation(RootCommand.run(terminal, words), out.toString(), err.toString());
    }

    /** The same for a command that must succeed. */
    public static Invocation succeeding(String line, Path... paths) {
        Invocation done = of(line, paths);
        assertThat(done.code()).as(done.err()).isZero();
        return done;
    }

    /** Asserts that the command was refused, in one line with that in it. */
    public void assertRefused(String fragment) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(err).hasLineCount(1).startsWith("error: ").contains(fragment);
    }
}
