package org.trimem.core.plugin;

import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.reflect.InvocationTargetException;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trimem.api.TrimemException;

/** Puts a plugin's failure into words: its cause, and what to do about it. */
final class Diagnosis {
    /** How both the class loader and the module system quote a class file's version. */
    private static final Pattern CLASS_VERSION = Pattern.compile("version (\\d{2,3})\\.\\d");
    /** Java N writes class files of version N + 44. */
    private static final int CLASS_VERSION_OFFSET = 44;

    private static final String BRING_IT = "Put the plugin and the jars that it needs in a subfolder of their own.";

    private Diagnosis() {}

    /** One line that begins in lower case and ends with advice. */
    static String of(Throwable failure) {
        Throwable cause = unwrapped(failure);
        String detail = oneLine(String.valueOf(cause.getMessage()));
        Matcher version = CLASS_VERSION.matcher(detail);
        if (cause instanceof TrimemException) {
            return detail;
        }
        if ((cause instanceof UnsupportedClassVersionError || cause instanceof InvalidModuleDescriptorException)
                && version.find()) {
            int running = Runtime.version().feature();
            return "it was built for Java " + (Integer.parseInt(version.group(1)) - CLASS_VERSION_OFFSET)
                    + ", and this is Java " + running + ". Run a newer Java, or rebuild it with --release " + running
                    + ".";
        }
        if (cause instanceof IncompatibleClassChangeError
                || (cause instanceof NoClassDefFoundError && detail.startsWith("org/trimem/api/"))) {
            return "it was built for another version of the trimem API or of a library (" + oneLine(cause.toString())
                    + "). Rebuild it against those in use.";
        }
        if (cause instanceof NoClassDefFoundError) {
            return "it needs the class " + detail.replace('/', '.') + ", which is missing. " + BRING_IT;
        }
        if (cause instanceof FindException) {
            return "it needs a module that is missing (" + detail + "). " + BRING_IT;
        }
        if (cause instanceof ServiceConfigurationError) {
            return "it is declared wrongly. Correct its entry under META-INF/services.";
        }
        if (failure instanceof IOException) {
            return "it cannot be read as a jar (" + detail + "). Replace it, or remove it.";
        }
        return "it threw " + oneLine(cause.toString()) + ". Tell its author, or do without it.";
    }

    private static Throwable unwrapped(Throwable failure) {
        boolean wrapper = failure instanceof InvocationTargetException
                || failure instanceof ExceptionInInitializerError
                || failure instanceof ServiceConfigurationError;
        Throwable cause = failure.getCause();
        return wrapper && cause != null ? unwrapped(cause) : failure;
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s*\\R\\s*", " ");
    }
}
