package org.trimem.io.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One pass over a part of a workbook. Names count without their namespaces, which differ between its two standards. */
final class Xml implements Closeable {
    /** How a string spells a character that XML cannot hold, and an underscore that would look like such a spelling. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Far more than a name, a format or an address takes. Some patterns that read those need the square of their length. */
    private static final int LONGEST_ATTRIBUTE = 1 << 13;

    private final InputStream in;
    private final XMLStreamReader reader;

    Xml(InputStream in) throws IOException {
        this.in = in;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            reader = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Moves to the next element, at any depth, unless one of that name or the part ends first. */
    boolean nextWithin(String parent) throws IOException {
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                    return false;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Moves to the next element, unless the part ends first. */
    boolean next() throws IOException {
        return nextWithin("");
    }

    /** Whether the element has that name. */
    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** The value of one of its attributes, which is empty if it has none. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                String value = reader.getAttributeValue(i);
                if (value.length() > LONGEST_ATTRIBUTE) {
                    throw new IllegalStateException("An attribute is longer than any that a spreadsheet writes");
                }
                return value;
            }
        }
        return "";
    }

    /** Whether that attribute is true. */
    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** The element's text. */
    String text() throws IOException {
        try {
            return reader.getElementText();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** The text of the runs in this element, without the phonetic ones that tell how to say it. */
    String string() throws IOException {
        String element = reader.getLocalName();
        StringBuilder runs = new StringBuilder();
        while (nextWithin(element)) {
            if (is("rPh")) {
                skip();
            } else if (is("t")) {
                runs.append(text());
            }
        }
        return unescaped(runs.toString());
    }

    /** The text with its escapes decoded. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private void skip() throws IOException {
        String element = reader.getLocalName();
        boolean within = true;
        while (within) {
            within = nextWithin(element);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
