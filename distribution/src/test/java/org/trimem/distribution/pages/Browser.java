package org.trimem.distribution.pages;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through its DevTools protocol on the loopback address. */
final class Browser implements WebSocket.Listener {
    /** Only a hang takes this long. */
    private static final int PATIENCE_SECONDS = 120;

    /** For each image, how many of its pixels have a hue. Axes and text are grey, so only data has one. */
    private static final String SURVEY = """
            ({
              text: document.body.innerText,
              tags: [...new Set([...document.querySelectorAll('*')].map(element => element.localName))],
              coloured: [...document.images].map(image => {
                if (!image.naturalWidth) return 0;
                const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
                canvas.drawImage(image, 0, 0);
                // The top four fifths, which leaves out the legend.
                const bytes = canvas.getImageData(0, 0, image.naturalWidth, 0.8 * image.naturalHeight).data;
                let count = 0;
                for (let i = 0; i < bytes.length; i += 4) count += Math.abs(bytes[i] - bytes[i + 2]) > 40;
                return count;
              })
            })""";

    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final List<Map<?, ?>> events = new ArrayList<>();
    private final Path profile;
    private final Process process;
    private WebSocket socket;
    private int calls;

    /**
     * What a page did.
     *
     * @param text what it shows
     * @param tags the kinds of element in it
     * @param coloured for each image, its coloured pixels
     * @param errors uncaught exceptions, and whatever else the browser logged as an error
     * @param requests the addresses that it asked for, other than its own and those that hold their data
     */
    record Visit(String text, List<String> tags, List<Integer> coloured, List<String> errors, List<String> requests) {}

    static Optional<Path> onPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    Browser(Path chromium, Path profile) throws IOException {
        this.profile = profile;
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        Path log = profile.resolve("chromium.log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits until the browser listens. */
    void connect() throws IOException, InterruptedException {
        Path file = profile.resolve("DevToolsActivePort");
        for (int tenths = 0; !Files.exists(file) || Files.readAllLines(file).size() < 2; tenths++) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || tenths > 10 * PATIENCE_SECONDS) {
                throw new IOException("Chromium did not start: " + Files.readString(profile.resolve("chromium.log")));
            }
        }
        URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(file)));
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(address, this)
                .join();
    }

    Visit open(Path page) throws IOException, InterruptedException {
        Object target =
                call(null, "Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        Object tab = call(null, "Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId");
        for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
            call(tab, domain + ".enable", Map.of());
        }
        events.clear();
        String address = page.toUri().toString();
        call(tab, "Page.navigate", Map.of("url", address));
        while (heard("Page.loadEventFired").findAny().isEmpty()) {
            receive();
        }
        Object survey = at(
                call(tab, "Runtime.evaluate", Map.of("expression", SURVEY, "returnByValue", true)), "result", "value");
        call(null, "Target.closeTarget", Map.of("targetId", target));
        return new Visit(
                (String) at(survey, "text"),
                ((List<?>) at(survey, "tags")).stream().map(String.class::cast).toList(),
                ((List<?>) at(survey, "coloured"))
                        .stream().map(Integer.class::cast).toList(),
                Stream.concat(
                                heard("Runtime.exceptionThrown"),
                                heard("Log.entryAdded")
                                        .filter(entry ->
                                                at(entry, "entry", "level").equals("error")))
                        .map(String::valueOf)
                        .toList(),
                heard("Network.requestWillBeSent")
                        .map(request -> (String) at(request, "request", "url"))
                        .filter(url -> !url.equals(address) && !url.startsWith("data:"))
                        .toList());
    }

    /** Ends the browser and its children, and waits, so that its profile can be deleted. */
    void quit() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        partial.append(part);
        if (last) {
            inbox.add(partial.toString());
            partial.setLength(0);
        }
        return WebSocket.Listener.super.onText(from, part, last);
    }

    private Map<?, ?> call(Object tab, String method, Map<String, Object> parameters)
            throws IOException, InterruptedException {
        Integer id = ++calls;
        Map<String, Object> request = new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
        if (tab != null) {
            request.put("sessionId", tab);
        }
        socket.sendText(JSON.std.asString(request), true).join();
        Map<?, ?> message = receive();
        while (!id.equals(message.get("id"))) {
            message = receive();
        }
        return (Map<?, ?>) at(message, "result");
    }

    private Map<?, ?> receive() throws IOException, InterruptedException {
        Map<?, ?> message = JSON.std.mapFrom(
                Objects.requireNonNull(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Chromium does not answer"));
        events.add(message);
        return message;
    }

    private Stream<Object> heard(String method) {
        return events.stream()
                .filter(event -> method.equals(event.get("method")))
                .map(event -> event.get("params"));
    }

    private static Object at(Object json, String... keys) {
        Object value = json;
        for (String key : keys) {
            value = Objects.requireNonNull(((Map<?, ?>) value).get(key), () -> "No " + key + " in " + json);
        }
        return value;
    }
}
