package org.trimem.cli.page;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.img;
import static j2html.TagCreator.p;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.Base64;
import java.util.List;
import org.trimem.cli.chart.Picture;
import org.trimem.io.PlainText;

/** The parts that pages are made of. Every string may be a user's text, and is shown as it is. */
public final class Blocks {
    private Blocks() {}

    /** A part of a page, under its heading. */
    public static DomContent section(String heading, DomContent... content) {
        return TagCreator.section(TagCreator.h2(PlainText.of(heading))).with(content);
    }

    /** A paragraph. */
    public static DomContent paragraph(String text) {
        return p(PlainText.of(text));
    }

    /** The paragraph that a page is read for. */
    public static DomContent lead(String text) {
        return p(PlainText.of(text)).withClass("lead");
    }

    /** A paragraph that must not be missed. */
    public static DomContent warning(String text) {
        return p(PlainText.of(text)).withClass("warning");
    }

    /** A picture over its caption, with a short description for those who cannot see it. */
    public static DomContent figure(Picture picture, String description, String caption) {
        return TagCreator.figure(
                img().withSrc("data:image/png;base64," + Base64.getEncoder().encodeToString(picture.png()))
                        .withAlt(PlainText.of(description))
                        .withWidth(Integer.toString(picture.width())),
                figcaption(PlainText.of(caption)));
    }

    /** A table whose first column names each line, and whose others hold numbers. */
    public static DomContent numbers(List<String> header, List<List<String>> lines) {
        return div(table(header, lines)).withClass("scroll");
    }

    /** The same with a last column of prose. */
    public static DomContent remarked(List<String> header, List<List<String>> lines) {
        return div(table(header, lines)).withClasses("scroll", "remarked");
    }

    /** The same for small counts, set close and at full height, since their pattern is what matters. */
    public static DomContent counts(List<String> header, List<List<String>> lines) {
        return div(table(header, lines)).withClasses("scroll", "counts");
    }

    private static DomContent table(List<String> header, List<List<String>> lines) {
        return TagCreator.table(thead(tr(each(header, name -> th(PlainText.of(name))))), body(lines))
                .withClass("numbers");
    }

    /** A table of names and their values. */
    public static DomContent facts(List<List<String>> lines) {
        return TagCreator.table(body(lines));
    }

    private static DomContent body(List<List<String>> lines) {
        return tbody(each(
                lines,
                line -> tr(
                        th(PlainText.of(line.get(0))).attr("scope", "row"),
                        each(line.subList(1, line.size()), cell -> td(PlainText.of(cell))))));
    }
}
