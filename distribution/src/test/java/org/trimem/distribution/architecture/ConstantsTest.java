package org.trimem.distribution.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual's tuning constants to the sources. A row lists names, and then their literals in the same order. */
class ConstantsTest {
    private static final List<String> MODULES = List.of("core", "model-gmm", "model-mor", "model-missing");
    private static final Pattern DECLARATION = Pattern.compile("static final (?:int|long|double) ([^;]+);");
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+) =\\s+([^,]+)");

    private record Constant(String name, String literal) {
        static Constant of(String name, String literal) {
            return new Constant(name.replace("`", ""), literal.replaceAll("[`,_\\s]", ""));
        }
    }

    @Test
    void everyListedConstantHasItsValueInTheSources() throws IOException {
        List<Constant> declared = declared();

        assertThat(listed()).isNotEmpty().allSatisfy(constant -> {
            Stream<Constant> namesakes =
                    declared.stream().filter(other -> constant.name().equals(other.name()));
            assertThat(namesakes).containsExactly(constant);
        });
    }

    @Test
    void noConstantIsListedTwice() throws IOException {
        assertThat(listed()).extracting(Constant::name).doesNotHaveDuplicates();
    }

    private static List<Constant> listed() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("../docs/method.md")).stream()
                .dropWhile(line -> !line.equals("## Tuning constants"))
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Constant |"))
                .toList();
        List<Constant> constants = new ArrayList<>();
        for (String row : rows) {
            String[] cells = row.split("\\|", -1);
            String[] names = cells[1].strip().split(", ", -1);
            String[] literals = cells[2].strip().split(", ", -1);
            assertThat(literals).as(row).hasSameSizeAs(names);
            for (int p = 0; p < names.length; p++) {
                constants.add(Constant.of(names[p], literals[p]));
            }
        }
        return constants;
    }

    private static List<Constant> declared() throws IOException {
        List<Constant> constants = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    constants.addAll(declaredIn(file));
                }
            }
        }
        return constants;
    }

    private static List<Constant> declaredIn(Path file) throws IOException {
        String owner = file.getFileName().toString().replace(".java", "");
        Stream<MatchResult> found = DECLARATION.matcher(Files.readString(file)).results();
        return found.flatMap(line -> ASSIGNMENT.matcher(line.group(1)).results())
                .map(match -> Constant.of(owner + "." + match.group(1), match.group(2)))
                .toList();
    }
}
