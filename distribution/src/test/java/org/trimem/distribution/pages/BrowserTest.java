package org.trimem.distribution.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.distribution.study.Invocation;
import org.trimem.io.result.CsvFiles;

/** The pages in a real browser. With none on the PATH these tests are skipped, unless TRIMEM_REQUIRE_BROWSER is set. */
class BrowserTest {
    /** Fewer coloured pixels than a few markers have mean that no data was drawn. */
    private static final int DRAWN = 300;

    @TempDir
    static Path profile;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        Optional<Path> chromium = Browser.onPath();
        assumeTrue(chromium.isPresent() || System.getenv("TRIMEM_REQUIRE_BROWSER") != null, "No chromium on the PATH");
        assertThat(chromium)
                .as("chromium on the PATH, as TRIMEM_REQUIRE_BROWSER demands")
                .isPresent();
        browser = new Browser(chromium.orElseThrow(), profile);
        browser.connect();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static Browser.Visit openSound(Path page) throws IOException, InterruptedException {
        Browser.Visit visit = browser.open(page);
        assertThat(visit.errors()).isEmpty();
        assertThat(visit.requests()).isEmpty();
        assertThat(visit.coloured()).isNotEmpty().allMatch(pixels -> pixels > DRAWN);
        return visit;
    }

    @Test
    void theBrowserNoticesAScriptErrorARequestAndAMissingImage() throws IOException, InterruptedException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/chart.png";
            Path page = Files.writeString(
                    folder.resolve("faulty.html"), "<img src='" + address + "'><script>undeclared()</script>");

            Browser.Visit visit = browser.open(page);

            assertThat(visit.errors()).anyMatch(error -> error.contains("undeclared"));
            assertThat(visit.requests()).containsExactly(address);
            assertThat(visit.coloured()).containsExactly(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theReproductionDrawsEveryFigureBesideItsVerdict() throws IOException, InterruptedException {
        Invocation reproduce = Invocation.succeeding("reproduce --quick --out %s", folder);

        Browser.Visit visit = openSound(folder.resolve("index.html"));

        assertThat(visit.coloured()).hasSize(6);
        assertThat(visit.text())
                .contains("This is a quick run")
                .containsPattern("The plain mean fails at ε = 0.05\tholds")
                .containsPattern("A random start is enough.*does not hold");
        assertThat(reproduce.out()).hasLineCount(6).contains("A random start is enough: does not hold");
        for (int number = 1; number <= 6; number++) {
            assertThat(folder.resolve("figure-" + number + ".png")).isNotEmptyFile();
            assertThat(CsvFiles.read(folder.resolve("figure-" + number + ".csv")))
                    .hasSizeGreaterThan(20);
        }
        assertThat(visit.text())
                .contains("Of " + (CsvFiles.read(folder.resolve("runs.csv")).size() - 1) + " runs");
    }

    @Test
    void theReportOfARealTableDrawsItsLines() throws IOException, InterruptedException {
        Path page = folder.resolve("report.html");
        Invocation.succeeding(
                "fit ../examples/tone.csv --model mor --response tuned --components 1-3 --report %s", page);

        assertThat(openSound(page).text()).contains("Fitted lines", "stretchratio", "±", "SHA-256");
    }

    @Test
    void namesAndIdsThatLookLikeMarkupStayText() throws IOException, InterruptedException {
        List<String> names = List.of("<script>alert(1)</script>", "</table><iframe src=x>", "' onmouseover='&amp; 温度");
        String id = "<video src=x onerror=alert(2)>";
        List<String> lines = Invocation.succeeding(
                        "simulate --model gmm --n 150 --d 3 --sparsity 3 --signal 2 --epsilon 0.05")
                .out()
                .lines()
                .toList();
        Path table = Files.write(
                folder.resolve("a&lt;b.csv"),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> i == 0 ? "name," + String.join(",", names) : id + i + "," + lines.get(i))
                        .toList());
        Path page = folder.resolve("report.html");
        Invocation.succeeding("fit %s --model gmm --components 2 --id name --report %s", table, page);

        Browser.Visit visit = openSound(page);

        assertThat(visit.text()).contains(names).contains(id, "a&lt;b.csv", "Clusters");
        assertThat(visit.tags()).doesNotContain("script", "iframe", "video");
    }
}
