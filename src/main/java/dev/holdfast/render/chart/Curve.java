package dev.holdfast.render.chart;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Reading;
import java.util.List;

/** One system's readings at the times of a chart. */
public record Curve(String name, boolean dashed, List<Reading> readings) {
    public static Curve of(String name, boolean dashed, Analysis analysis, List<Double> times) {
        return new Curve(name, dashed, times.stream().map(analysis::at).toList());
    }

    public Plot.Series series(Measure measure) {
        return new Plot.Series(
                name,
                dashed,
                readings.stream().map(measure::of).toList(),
                readings.stream().map(reading -> measure.shown(reading, 6)).toList());
    }
}
