package org.trimem.io.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.trimem.io.cell.PlainNumber;
import org.trimem.io.content.Text;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;

/** Reads a start that is given as one number for each column. */
public final class StartFile {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h,]+");
    private static final String REMEDY = " Give a model file, or one finite number for each column.";

    private StartFile() {}

    /** Whether the text opens as a JSON object, which no list of numbers does. */
    public static boolean opensAsJson(Text text) throws IOException {
        try (Reader in = text.open()) {
            int first = in.read();
            while (Character.isWhitespace(first)) {
                first = in.read();
            }
            return first == '{';
        } catch (CharacterCodingException notText) {
            return false;
        }
    }

    /** The numbers, in order. Lines that start with {@code #} are comments. */
    public static double[] read(Text text, Origin origin) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        try (BufferedReader in = text.open()) {
            long number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Origin place = origin.atLine(number++);
                if (!line.startsWith("#")) {
                    SEPARATORS
                            .splitAsStream(line)
                            .filter(word -> !word.isEmpty())
                            .forEach(word -> numbers.add(parse(word, place)));
                }
            }
        } catch (CharacterCodingException e) {
            throw origin.refuse("this is not text." + REMEDY, e);
        }
        double[] start = numbers.build().toArray();
        if (start.length == 0) {
            throw origin.refuse("there are no numbers." + REMEDY);
        }
        return start;
    }

    private static double parse(String word, Origin place) {
        double value = PlainNumber.parse(word, '.');
        if (!Double.isFinite(value)) {
            throw place.refuse(Phrases.quoted(word) + " is not a finite number." + REMEDY);
        }
        return value;
    }
}
