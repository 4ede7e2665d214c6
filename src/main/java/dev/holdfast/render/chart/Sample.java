package dev.holdfast.render.chart;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Reading;
import dev.holdfast.analysis.simulation.Estimate;

/** A reading, with the confidence intervals of having been down and of being down. */
public record Sample(Reading reading, Estimate failed, Estimate down) {
    public static Sample of(Analysis analysis, double time) {
        Reading reading = analysis.at(time);
        return new Sample(
                reading,
                analysis.isExact() ? Estimate.exact(reading.unreliability()) : analysis.unreliability(time),
                analysis.isAvailabilityExact()
                        ? Estimate.exact(reading.unavailability())
                        : analysis.unavailability(time));
    }
}
