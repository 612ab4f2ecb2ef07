package org.trimem.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.StandardCharsets;
import org.trimem.cli.command.RootCommand;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Trimem;

/** Runs the command line on the process's own streams. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its code. */
    public static void main(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals("fit")) {
            Thread thread = new Thread(Main::preload, "trimem-preload");
            thread.setDaemon(true);
            thread.start();
        }
        System.exit(run(arguments));
    }

    /** Loads the plugins and the wiring on a second core, while the first parses the options. */
    private static void preload() {
        try {
            Trimem.model("gmm").check();
        } catch (RuntimeException | LinkageError e) {
            // The command meets the same fault if it matters, and reports it.
        }
    }

    static int run(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in, writer(FileDescriptor.out), writer(standardError()), Boolean.getBoolean("trimem.terminal"));
        return RootCommand.run(terminal, arguments);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }

    /** The launcher filters the JVM's standard error, and passes the real one under another number. */
    private static FileDescriptor standardError() {
        Integer number = Integer.getInteger("trimem.stderr");
        if (number == null) {
            return FileDescriptor.err;
        }
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            byNumber.setAccessible(true);
            return byNumber.newInstance(number);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return FileDescriptor.err;
        }
    }
}
