package org.trimem.bench.ablation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import org.trimem.api.InputException;

/**
 * Prints each case's score, and then what each group of cases loses without each rule. An argument is a folder of labelled
 * tables, the word {@code simulated}, a way such as {@code --clean}, or the beginning of a rule's name. With no way or no rule
 * named, all are tried.
 */
public final class Ablation {
    private Ablation() {}

    /**
     * One case's outcome.
     *
     * @param rules those that its fits asked about; no other can change it
     */
    private record Outcome(Case of, double score, double seconds, Set<String> rules) {}

    /** Runs the benchmark. */
    public static void main(String[] arguments) throws IOException {
        List<Case> cases = new ArrayList<>();
        List<String> named = new ArrayList<>();
        List<String> ways = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.equals("simulated")) {
                cases.addAll(SimulatedCases.all());
            } else if (Files.isDirectory(Path.of(argument))) {
                cases.addAll(RealCases.in(Path.of(argument)));
            } else if (argument.startsWith("--")) {
                ways.add(argument.substring(2));
            } else {
                named.add(argument);
            }
        }
        List<Outcome> whole = cases.parallelStream()
                .filter(one -> ways.isEmpty() || ways.stream().anyMatch(one.group()::endsWith))
                .map(one -> run(one, ""))
                .toList();
        byGroup(whole).forEach(Ablation::printScores);
        whole.stream()
                .flatMap(outcome -> outcome.rules().stream())
                .distinct()
                .sorted()
                .filter(rule -> named.isEmpty() || named.stream().anyMatch(rule::startsWith))
                .forEach(rule -> printLosses(rule, whole));
    }

    /** A refusal scores 0. */
    private static Outcome run(Case one, String without) {
        Set<String> rules = new ConcurrentSkipListSet<>();
        Fitter fitter = new Fitter(choice -> {
            String rule = choice.getDeclaringClass().getSimpleName() + "." + choice.name();
            rules.add(rule);
            return !rule.equals(without);
        });
        long began = System.nanoTime();
        double score;
        try {
            score = one.score().applyAsDouble(fitter);
        } catch (InputException refusal) {
            System.err.println(one.table() + ": " + refusal.getMessage());
            score = 0;
        }
        return new Outcome(one, score, (System.nanoTime() - began) / 1e9, rules);
    }

    private static Map<String, List<Outcome>> byGroup(List<Outcome> outcomes) {
        return outcomes.stream()
                .collect(Collectors.groupingBy(outcome -> outcome.of().group(), TreeMap::new, Collectors.toList()));
    }

    private static void printScores(String group, List<Outcome> outcomes) {
        System.out.printf(
                "%s: mean %.3f, %.0f s%n   ",
                group,
                outcomes.stream().mapToDouble(Outcome::score).average().orElseThrow(),
                outcomes.stream().mapToDouble(Outcome::seconds).sum());
        outcomes.forEach(outcome -> System.out.printf(" %s %.2f,", outcome.of().table(), outcome.score()));
        System.out.println();
    }

    private static void printLosses(String rule, List<Outcome> whole) {
        System.out.println("Without " + rule);
        List<Outcome> losses = whole.parallelStream()
                .map(with -> {
                    Outcome without = with.rules().contains(rule) ? run(with.of(), rule) : with;
                    return new Outcome(with.of(), with.score() - without.score(), 0, with.rules());
                })
                .toList();
        byGroup(losses).forEach((group, own) -> {
            Outcome most = Collections.max(own, Comparator.comparingDouble(Outcome::score));
            Outcome least = Collections.min(own, Comparator.comparingDouble(Outcome::score));
            if (most.score() != 0 || least.score() != 0) {
                System.out.printf(
                        "    %-22s loses %+.3f: from %+.2f (%s) to %+.2f (%s)%n",
                        group,
                        own.stream().mapToDouble(Outcome::score).average().orElseThrow(),
                        least.score(),
                        least.of().table(),
                        most.score(),
                        most.of().table());
            }
        });
    }
}
