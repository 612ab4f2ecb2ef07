package org.trimem.cli.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Answers a package's requests, one at a time, for as long as standard input is open. */
public final class Bridge {
    private final Replies replies;
    private final Commands commands;

    Bridge(PrintWriter out) {
        replies = new Replies(out);
        commands = new Commands(replies);
    }

    /** Says {@code done} once it is ready. It listens during a fit too, so that it never outlives its parent. */
    public static void main(String[] arguments) {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        Bridge bridge = new Bridge(new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8));
        // A plugin that prints or reads must not disturb the conversation.
        System.setOut(System.err);
        System.setIn(InputStream.nullInputStream());

        Executor worker = Executors.newSingleThreadExecutor();
        bridge.replies.done(Map.of());
        try {
            requests.lines().forEach(line -> {
                worker.execute(() -> bridge.answer(line));
                worker.execute(Heap::shrinkIfLarge);
            });
        } finally {
            System.exit(0);
        }
    }

    /** Every request gets its last line, whatever happens, since the package waits for it. */
    void answer(String line) {
        try {
            replies.done(commands.run(JSON.std.beanFrom(Request.class, line)));
        } catch (Throwable failure) {
            replies.error(failure);
        }
    }
}
