package org.trimem.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Maker;
import picocli.CommandLine.Option;

/** What a simulated table is like. Each option takes a list, for the grid of a study. */
final class SimulationOptions {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description = "The model that makes the table; trimem plugins lists all.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--family",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description =
                    "The family of a regression's response (default gaussian; weibull with --censoring, binomial with --trials).")
    private List<String> families = new ArrayList<>();

    @Option(
            names = "--shape",
            paramLabel = "KIND",
            split = ",",
            hideParamSyntax = true,
            description =
                    "textbook (the default), or realistic: mixed units, unequal components, correlated covariates.")
    private List<String> shapes = new ArrayList<>();

    @Option(
            names = "--n",
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "2000",
            description = "Rows (default ${DEFAULT-VALUE}).")
    private List<Integer> rows = new ArrayList<>();

    @Option(
            names = "--d",
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "100",
            description = "Columns, without the response (default ${DEFAULT-VALUE}).")
    private List<Integer> columns = new ArrayList<>();

    @Option(
            names = "--sparsity",
            paramLabel = "S",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "10",
            description = "Columns that matter; in mor, to each component (default ${DEFAULT-VALUE}).")
    private List<Integer> sparsities = new ArrayList<>();

    @Option(
            names = "--components",
            paramLabel = "K",
            split = ",",
            hideParamSyntax = true,
            description =
                    "A mixture's components, which are equally likely (default 2), or a multinomial's classes (default 3).")
    private List<Integer> components = new ArrayList<>();

    @Option(
            names = "--signal",
            paramLabel = "X",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "1",
            description = "The size of each true entry (default ${DEFAULT-VALUE}).")
    private List<Double> signals = new ArrayList<>();

    @Option(
            names = "--sigma",
            paramLabel = "X",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "0.5",
            description = "The noise level (default ${DEFAULT-VALUE}).")
    private List<Double> sigmas = new ArrayList<>();

    @Option(
            names = "--holes",
            paramLabel = "SHARE",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "0",
            description = "The chance that a cell is missing (default ${DEFAULT-VALUE}).")
    private List<Double> holes = new ArrayList<>();

    @Option(
            names = "--corruption",
            paramLabel = "KIND",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "noise",
            description =
                    "What is wrong with a bad row: noise, decoy, response, cell, shift, leverage or swap (default ${DEFAULT-VALUE}).")
    private List<String> corruptions = new ArrayList<>();

    @Option(
            names = "--epsilon",
            paramLabel = "SHARE",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "0",
            description = "The share of bad rows (default ${DEFAULT-VALUE}).")
    private List<Double> epsilons = new ArrayList<>();

    @Option(
            names = "--" + Maker.CENSORING,
            paramLabel = "SHARE",
            split = ",",
            hideParamSyntax = true,
            description = "The chance that y, a time, is censored; adds the column event.")
    private List<Double> censorings = new ArrayList<>();

    @Option(
            names = "--" + Maker.TRIALS,
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            description = "y counts successes out of so many; adds the column trials.")
    private List<Integer> trials = new ArrayList<>();

    @Option(
            names = "--" + Maker.ROWS_PER_SUBJECT,
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            description = "Rows that share a component; adds the column subject.")
    private List<Integer> rowsPerSubject = new ArrayList<>();

    @Option(
            names = "--" + Maker.GATING,
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            description = "Further columns, z1 and so on, that a mixture's weights follow.")
    private List<Integer> gatings = new ArrayList<>();

    private List<Maker> makers() {
        return Maker.cross(models, families, shapes).stream()
                .flatMap(maker -> maker.over(Maker.CENSORING, censorings))
                .flatMap(maker -> maker.over(Maker.TRIALS, trials))
                .flatMap(maker -> maker.over(Maker.ROWS_PER_SUBJECT, rowsPerSubject))
                .flatMap(maker -> maker.over(Maker.GATING, gatings))
                .toList();
    }

    Map<Factor, List<?>> levels() {
        return Map.of(
                Factor.MODEL,
                makers(),
                Factor.N,
                rows,
                Factor.D,
                columns,
                Factor.SPARSITY,
                sparsities,
                Factor.COMPONENTS,
                components,
                Factor.SIGNAL,
                signals,
                Factor.SIGMA,
                sigmas,
                Factor.HOLES,
                holes,
                Factor.CORRUPTION,
                corruptions,
                Factor.EPSILON,
                epsilons);
    }
}
