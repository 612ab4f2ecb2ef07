package org.trimem.cli.command;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.trimem.api.spi.Option;
import org.trimem.api.spi.Plugin;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Plugins;
import org.trimem.io.PlainText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code trimem plugins}. */
@Command(name = "plugins", description = "List every plugin, its options, and the jar that it came from.")
final class PluginsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Option(names = "--json", description = "Print the list as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    PluginsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<Plugins.Entry> entries = plugins.load(terminal).list();
        if (json) {
            terminal.out()
                    .println(JSON.std
                            .with(JSON.Feature.PRETTY_PRINT_OUTPUT)
                            .asString(
                                    entries.stream().map(PluginsCommand::fields).toList()));
            return 0;
        }
        String role = "";
        for (Plugins.Entry entry : entries) {
            if (!entry.role().equals(role)) {
                terminal.out().println((role.isEmpty() ? "" : "\n") + "--" + entry.role());
                role = entry.role();
            }
            Plugin plugin = entry.plugin();
            line(plugin.name(), plugin.summary());
            for (Option<?> option : plugin.options()) {
                line(
                        "",
                        "--set " + role + "." + option.key() + "=" + option.defaultValue() + "  " + option.summary()
                                + " (" + option.accepts() + ")");
            }
            line("", "from " + entry.origin());
        }
        return 0;
    }

    private void line(String name, String text) {
        terminal.out().println(PlainText.of(String.format(Locale.ROOT, "  %-19s %s", name, text)));
    }

    private static Map<String, Object> fields(Plugins.Entry entry) {
        Plugin plugin = entry.plugin();
        return new TreeMap<>(Map.of(
                "role", entry.role(),
                "name", plugin.name(),
                "summary", plugin.summary(),
                "origin", entry.origin(),
                "options", plugin.options().stream().map(PluginsCommand::fields).toList()));
    }

    private static Map<String, Object> fields(Option<?> option) {
        return new TreeMap<>(Map.of(
                "key",
                option.key(),
                "summary",
                option.summary(),
                "accepts",
                option.accepts(),
                "default",
                option.defaultValue()));
    }
}
