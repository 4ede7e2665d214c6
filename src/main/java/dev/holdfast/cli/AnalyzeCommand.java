package dev.holdfast.cli;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Reading;
import dev.holdfast.analysis.life.Chance;
import dev.holdfast.io.table.Table;
import dev.holdfast.io.table.Table.Value;
import dev.holdfast.model.Bounds;
import dev.holdfast.model.InputException;
import dev.holdfast.model.Numbers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "analyze", description = "Print reliability, density, hazard, availability and MTTF.")
final class AnalyzeCommand implements Runnable {
    enum Method {
        AUTO,
        EXACT
    }

    @Mixin
    private ModelOptions model = new ModelOptions();

    @SuppressWarnings("UnusedVariable") // Both choices are met by the one engine, which is exact.
    @Option(names = "--method", paramLabel = "METHOD", description = "auto (the default) or exact.")
    private Method method = Method.AUTO;

    @Option(
            names = "--b-life",
            paramLabel = "PERCENT",
            split = ",",
            description = "Also give the time by which this percentage has failed.")
    private List<String> percentages = new ArrayList<>();

    @Option(
            names = "--age",
            paramLabel = "AGE",
            description = "Also give the chance that a system that works at this age lasts each T longer.")
    private @Nullable String age;

    /** What is known of one time, by its key in JSON and CSV. */
    private record Column(String key, double value, Value cell) {
        static Column of(String key, double value) {
            return new Column(key, value, Value.number(value));
        }

        static Column of(String key, double value, double complement) {
            return new Column(key, value, Value.probability(value, complement));
        }
    }

    private record BLife(double percent, double time) {}

    @Override
    public void run() {
        Analysis analysis = model.analyze();
        List<List<Column>> points = model.times(analysis).stream()
                .map(time -> point(analysis, time))
                .toList();
        List<BLife> lives = percentages.stream()
                .map(this::percentage)
                .map(percent -> new BLife(percent, analysis.bLife(percent)))
                .toList();
        switch (model.format()) {
            case JSON -> printJson(analysis, points, lives);
            case TEXT -> printText(analysis, points, lives);
            case CSV -> {
                if (!lives.isEmpty()) {
                    throw new InputException(
                            "--b-life has no place in a CSV table of times: use --format text or json.");
                }
                model.out().print(table(points, column -> true).csv());
            }
        }
    }

    private double percentage(String text) {
        double percent = model.value("--b-life", text.replaceFirst("%$", ""), Bounds.POSITIVE);
        if (percent >= 100) {
            throw new InputException("--b-life must be below 100, but is " + text + ".");
        }
        return percent;
    }

    private List<Column> point(Analysis analysis, double time) {
        Reading at = analysis.at(time);
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("time", time),
                Column.of("reliability", at.reliability(), at.unreliability()),
                Column.of("unreliability", at.unreliability(), at.reliability()),
                Column.of("density", at.density()),
                Column.of("hazard", at.hazard()),
                Column.of("availability", at.availability(), at.unavailability()),
                Column.of("unavailability", at.unavailability(), at.availability())));
        if (age != null) {
            Chance chance = analysis.conditional(model.value("--age", age, Bounds.NOT_NEGATIVE), time);
            columns.add(Column.of("conditionalReliability", chance.works(), chance.fails()));
        }
        return columns;
    }

    private void printJson(Analysis analysis, List<List<Column>> points, List<BLife> lives) {
        double mttf = analysis.mttf();
        double steadyState = analysis.steadyStateAvailability();
        JsonReport.print(model.out(), json -> {
            json.text("method", analysis.method());
            json.flag("exact", analysis.isExact());
            json.text("timeUnit", analysis.project().timeUnit().key());
            json.number("mttf", mttf);
            json.number("steadyStateAvailability", steadyState);
            if (!lives.isEmpty()) {
                json.objects("bLives", lives, life -> {
                    json.number("percent", life.percent());
                    json.number("time", life.time());
                });
            }
            json.texts("warnings", model.warnings());
            json.objects("points", points, point -> point.forEach(column -> json.number(column.key(), column.value())));
        });
    }

    private void printText(Analysis analysis, List<List<Column>> points, List<BLife> lives) {
        PrintWriter out = model.out();
        out.println(analysis.project().diagramName(model.diagram()) + ": "
                + (analysis.isExact() ? "exact" : "not exact") + " (" + analysis.method() + "), times in "
                + analysis.project().timeUnit().key() + "s");
        if (analysis.recovers()) {
            Chance limit = analysis.state(Double.POSITIVE_INFINITY);
            out.println("Steady-state availability: "
                    + Value.probability(limit.works(), limit.fails()).shown());
        } else {
            out.println("MTTF: " + Value.number(analysis.mttf()).shown());
        }
        lives.forEach(life -> out.println("B" + Numbers.exact(life.percent()) + ": "
                + Value.number(life.time()).shown()));
        out.println();
        out.print(table(
                        points,
                        column -> column.key().equals("time")
                                || column.key().endsWith("availability") == analysis.recovers())
                .text());
    }

    private static Table table(List<List<Column>> points, Predicate<Column> shown) {
        return new Table(
                points.get(0).stream().filter(shown).map(Column::key).toList(),
                points.stream()
                        .map(point ->
                                point.stream().filter(shown).map(Column::cell).toList())
                        .toList());
    }
}
