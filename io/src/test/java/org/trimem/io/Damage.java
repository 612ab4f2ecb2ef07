package org.trimem.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.trimem.api.InputException;

/** Seeded damage to a file. */
final class Damage {
    /** The bytes that mean most to a parser. */
    private static final byte[] SYNTAX = "\",;\t \n\r#-.e09{}[]:()'".getBytes(US_ASCII);

    /** Sizes that are past every limit or next to none, and what a parser may not expect for a number. */
    private static final List<String> EXTREMES = List.of(
            "0",
            "-1",
            "1",
            "40",
            "2147483647",
            "4294967296",
            "999999999999999999",
            "9223372036854775807",
            "1e999",
            "0.5",
            "NaN",
            "null",
            "[]",
            "{}",
            "\"\"",
            "\"",
            "#",
            "\n",
            "\t\t",
            "\uD83D\uDE00",
            "x".repeat(300));

    private static final Pattern WORD = Pattern.compile("[\\w.]+|[^\\w.]");
    private static final Pattern LINE = Pattern.compile(".*\n|<[^<>]*>");

    private Damage() {}

    /** A copy in which a few bytes are changed, and which may be cut short. */
    static byte[] to(byte[] bytes, long seed) {
        Random random = new Random(seed);
        byte[] damaged = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            damaged[random.nextInt(damaged.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt() : SYNTAX[random.nextInt(SYNTAX.length)];
        }
        return damaged;
    }

    /** Asserts that reading either succeeds or is refused with one sentence or more, on one printable line. */
    static void assertSurvived(Runnable reading) {
        try {
            reading.run();
        } catch (InputException refusal) {
            assertThat(refusal)
                    .message()
                    .endsWith(".")
                    .doesNotContainPattern("\\p{Cc}")
                    .doesNotContain("Exception");
            assertThat(refusal.getCause() instanceof OutOfMemoryError)
                    .as("the heap ran out")
                    .isFalse();
        }
    }

    /** A copy of the text in which a few words or lines are replaced, dropped or repeated, as no one byte would do. */
    static String to(String text, long seed) {
        // The first draws of a plain Random differ little between consecutive seeds.
        SplittableRandom random = new SplittableRandom(seed);
        String damaged = text;
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            List<MatchResult> pieces = (random.nextInt(3) == 0 ? LINE : WORD)
                    .matcher(damaged)
                    .results()
                    .toList();
            if (!pieces.isEmpty()) {
                MatchResult piece = pieces.get(random.nextInt(pieces.size()));
                String other = switch (random.nextInt(4)) {
                    case 0 -> "";
                    case 1 -> pieces.get(random.nextInt(pieces.size())).group();
                    default -> EXTREMES.get(random.nextInt(EXTREMES.size()));
                };
                damaged = damaged.substring(0, piece.start()) + other + damaged.substring(piece.end());
            }
        }
        return damaged;
    }
}
