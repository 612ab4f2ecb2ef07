package org.trimem.spark;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apache.spark.sql.SparkSession;
import org.trimem.cli.command.RemoteFitCommand;
import org.trimem.cli.text.Terminal;
import scala.jdk.javaapi.OptionConverters;

/** The main class for {@code spark-submit}, which takes the options of {@code trimem fit}. */
public final class Main {
    private Main() {}

    /** Runs one fit. The exit code is 0 when it is done, 2 for wrong usage or input, and 1 for anything else. */
    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in,
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, false, StandardCharsets.UTF_8),
                false);
        int code;
        try {
            code = RemoteFitCommand.run(terminal, new SubmittedTable(SparkSession.builder()::getOrCreate), arguments);
        } finally {
            OptionConverters.toJava(SparkSession.getDefaultSession()).ifPresent(SparkSession::stop);
        }
        // YARN takes any call of exit for a failure.
        if (code != 0) {
            System.exit(code);
        }
    }
}
