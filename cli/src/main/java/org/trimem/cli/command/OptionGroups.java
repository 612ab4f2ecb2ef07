package org.trimem.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * The headings of {@code fit --help}, with the everyday options first. Picocli's own groups follow the classes that declare the
 * options, and those are cut by what the options act on.
 */
final class OptionGroups {
    private static final List<Group> GROUPS = List.of(
            new Group(
                    "Everyday options",
                    "--response --model --family --components --columns --ignore --id --compare --folds --report --out --rows"),
            new Group(
                    "Columns with a role",
                    "--event --trials --offset --weights --subject --groups --adjust --keep --common --gating --baseline"),
            new Group(
                    "The form of the fit, and how sure it is",
                    "--sparsity --trim --terms --transform --wild-cells --covariance --tails --fdr --bootstrap"),
            new Group("Further output", "--json --cells --cleaned --quiet"),
            new Group(
                    "Reading the table",
                    "--transpose --no-transpose --missing --sheet --layer --wide --separator --decimal --encoding --header --no-header --skip"),
            new Group(
                    "The algorithm, and plugins",
                    "--plain --start --sigma --step --iterations --tolerance --aggregator --threshold --plugins --set"));

    private OptionGroups() {}

    private record Group(String heading, List<String> names) {
        Group(String heading, String names) {
            this(heading, List.of(names.split(" ", 0)));
        }
    }

    /** Groups that command's options in its help. Any that no group names come last, so none is ever lost. */
    static void install(CommandLine command) {
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionGroups::render);
    }

    private static String render(Help help) {
        List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
        StringBuilder text = new StringBuilder();
        for (Group group : GROUPS) {
            List<OptionSpec> options = group.names().stream()
                    .map(help.commandSpec()::findOption)
                    .filter(Objects::nonNull)
                    .toList();
            rest.removeAll(options);
            text.append(section(help, group.heading(), options));
        }
        return text + section(help, "Other options", rest);
    }

    private static String section(Help help, String heading, List<OptionSpec> options) {
        return options.isEmpty()
                ? ""
                : help.createHeading("%n%s:%n", heading)
                        + help.optionListExcludingGroups(
                                options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    }
}
