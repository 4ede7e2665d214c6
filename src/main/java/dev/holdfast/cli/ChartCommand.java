package dev.holdfast.cli;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Options;
import dev.holdfast.io.AtomicFile;
import dev.holdfast.io.table.SeriesTable;
import dev.holdfast.model.InputException;
import dev.holdfast.render.Ink;
import dev.holdfast.render.Png;
import dev.holdfast.render.chart.Charts;
import dev.holdfast.render.chart.Curve;
import dev.holdfast.render.chart.Measure;
import dev.holdfast.render.chart.Plot;
import dev.holdfast.render.chart.TimeAxis;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "chart",
        description =
                "Plot a result against time, as a PNG image or as CSV data. One --time sets the end of the axis, and two set its start and end.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ChartCommand implements Runnable {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .png or .csv file.")
    private Path output;

    @Option(
            names = "--plot",
            paramLabel = "WHAT",
            description =
                    "reliability (the default), unreliability, density, hazard, availability (the default under repair) or unavailability.")
    private @Nullable Measure measure;

    @Option(names = "--width", paramLabel = "PIXELS", description = "Default: ${DEFAULT-VALUE}.")
    private int width = 1600;

    @Option(names = "--height", paramLabel = "PIXELS", description = "Default: ${DEFAULT-VALUE}.")
    private int height = 900;

    @Option(names = "--log-time", description = "Use a logarithmic time axis.")
    private boolean logTime;

    @Option(names = "--log-value", description = "Use a logarithmic value axis.")
    private boolean logValue;

    @Override
    public void run() {
        String format = ModelOptions.outputFormat(output, "png", "csv");
        Analysis analysis = model.analyze(Options.USUAL.withAvailabilityOnly(measure == null || !measure.needsLife()));
        Measure plotted =
                measure == null ? Measure.available(analysis.recovers(), false).get(0) : measure;
        if (analysis.recovers() && !analysis.hasLife() && Double.isNaN(plotted.of(analysis.at(0)))) {
            throw new InputException(
                    "Only availability and unavailability can be plotted for this system: it has no time to its first failure.");
        }
        TimeAxis axis = axis(analysis);
        Curve curve = Curve.of(analysis.project().diagramName(model.diagram()), false, analysis, axis.samples());
        Plot plot = Plot.of(
                plotted, List.of(curve), axis, logValue, analysis.project().timeUnit(), analysis.missionTime());
        if (format.equals("csv")) {
            AtomicFile.write(
                    output,
                    SeriesTable.of(plot.timeLabel(), plot.times(), plot.columns())
                            .csv());
        } else {
            AtomicFile.write(
                    output, Png.bytes(Charts.image(Charts.lines(plot, Ink.LIGHT), plot.title(), width, height)));
        }
        model.reportWritten(output);
    }

    private TimeAxis axis(Analysis analysis) {
        List<Double> times = model.givenTimes();
        if (times.isEmpty()) {
            return TimeAxis.covering(analysis.horizon(), logTime);
        }
        double from = times.size() == 1 ? 0 : times.get(0);
        double to = times.get(times.size() - 1);
        if (times.size() > 2 || to <= from) {
            throw new InputException("For a chart, --time takes the end of the axis, or its start and a later end.");
        }
        return new TimeAxis(from, to, logTime);
    }
}
