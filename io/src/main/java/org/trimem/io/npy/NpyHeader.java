package org.trimem.io.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;
import org.trimem.io.message.Phrases;

/**
 * What an array file says of itself. A vector is one column.
 *
 * @param type the type of its elements
 * @param order their byte order
 * @param byColumn whether it is stored in Fortran's order
 * @param rows the length of its first axis
 * @param columns the length of its second
 */
record NpyHeader(ElementType type, ByteOrder order, boolean byColumn, long rows, long columns) {
    private static final int MAGIC_LENGTH = 6;
    private static final int NEWEST_VERSION = 3;
    /** The most that version 1 can state; a plain array needs about a hundred bytes. */
    private static final int LONGEST = 0xFFFF;

    private static final Pattern TYPE = entry("descr", "['\"]([<>|=]?)([^'\"]*)['\"]|\\[");
    private static final Pattern ORDER = entry("fortran_order", "(True|False)");
    private static final Pattern SHAPE = entry("shape", "\\(([^)]*)\\)");
    private static final Pattern AXES = Pattern.compile("(\\d{1,18})L?,(?:(\\d{1,18})L?,?)?");

    static NpyHeader read(DataInputStream in, Origin origin) throws IOException {
        String dictionary = dictionary(in, origin);
        MatchResult descr = find(TYPE, dictionary, origin);
        String code = descr.group(2) == null ? "record" : descr.group(2);
        ElementType type = ElementType.of(code)
                .orElseThrow(() -> origin.refuse("the array's type, " + Phrases.quoted(code)
                        + ", is not float32, float64 or an integer. Save it with astype(float)."));
        String shape = find(SHAPE, dictionary, origin).group(1);
        Matcher axes = AXES.matcher(shape.replace(" ", ""));
        if (!axes.matches()) {
            throw origin.refuse("the array's shape is " + Phrases.quoted("(" + shape + ")")
                    + ", but a table has one or two axes. Reshape it to rows by columns.");
        }
        return new NpyHeader(
                type,
                ">".equals(descr.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                axes.group(2) != null
                        && find(ORDER, dictionary, origin).group(1).equals("True"),
                Long.parseLong(axes.group(1)),
                axes.group(2) == null ? 1 : Long.parseLong(axes.group(2)));
    }

    private static String dictionary(DataInputStream in, Origin origin) throws IOException {
        in.skipNBytes(MAGIC_LENGTH);
        int version = in.readUnsignedByte();
        in.skipNBytes(1);
        int length = version == 1
                ? Short.toUnsignedInt(Short.reverseBytes(in.readShort()))
                : Integer.reverseBytes(in.readInt());
        if (version < 1 || version > NEWEST_VERSION || length < 0 || length > LONGEST) {
            throw damaged(origin);
        }
        byte[] text = new byte[length];
        in.readFully(text);
        return new String(text, ISO_8859_1);
    }

    private static Pattern entry(String key, String value) {
        return Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*(?:" + value + ")");
    }

    private static MatchResult find(Pattern entry, String dictionary, Origin origin) {
        return entry.matcher(dictionary).results().findFirst().orElseThrow(() -> damaged(origin));
    }

    private static InputException damaged(Origin origin) {
        return origin.refuse("the array's header is damaged. Save it again with numpy.save.");
    }
}
