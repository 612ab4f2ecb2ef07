package org.trimem.cli.page;

import static j2html.TagCreator.body;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.style;
import static j2html.TagCreator.title;
import static java.nio.charset.StandardCharsets.UTF_8;

import j2html.rendering.FlatHtml;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.trimem.io.OutputFile;
import org.trimem.io.PlainText;

/** The frame of a page. Its style and pictures are inside it, and its policy lets a browser load and run nothing else. */
public final class Page {
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private Page() {}

    /** The page with that heading, which may be a user's text. */
    public static OutputFile.Content of(String heading, DomContent... content) {
        String shown = PlainText.of(heading);
        return out -> {
            out.write("<!DOCTYPE html>\n");
            html(
                            head(
                                    meta().withCharset("utf-8"),
                                    meta().attr("http-equiv", "Content-Security-Policy")
                                            .withContent(POLICY),
                                    meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                    title(shown),
                                    style(rawHtml(styleSheet()))),
                            body(main(h1(shown)).with(content)))
                    .withLang("en")
                    .render(FlatHtml.into(out));
            out.write('\n');
        };
    }

    private static String styleSheet() throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
