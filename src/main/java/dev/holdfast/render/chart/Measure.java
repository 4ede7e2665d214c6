package dev.holdfast.render.chart;

import dev.holdfast.analysis.Reading;
import dev.holdfast.model.Numbers;
import dev.holdfast.model.TimeUnit;
import java.util.List;

/** What a chart plots against time. */
public enum Measure {
    RELIABILITY("Reliability", "R(t)"),
    UNRELIABILITY("Unreliability", "F(t)"),
    DENSITY("Density", "f(t)"),
    HAZARD("Hazard", "h(t)"),
    AVAILABILITY("Availability", "A(t)"),
    UNAVAILABILITY("Unavailability", "Q(t)");

    private final String title;
    private final String symbol;

    Measure(String title, String symbol) {
        this.title = title;
        this.symbol = symbol;
    }

    /** Those that are computed for a system. */
    public static List<Measure> available(boolean recovers) {
        return recovers ? List.of(AVAILABILITY, UNAVAILABILITY) : List.of(RELIABILITY, UNRELIABILITY, DENSITY, HAZARD);
    }

    public String title() {
        return title;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isProbability() {
        return this != DENSITY && this != HAZARD;
    }

    public double of(Reading reading) {
        return switch (this) {
            case RELIABILITY -> reading.reliability();
            case UNRELIABILITY -> reading.unreliability();
            case DENSITY -> reading.density();
            case HAZARD -> reading.hazard();
            case AVAILABILITY -> reading.availability();
            case UNAVAILABILITY -> reading.unavailability();
        };
    }

    /** With the digits of the complement where a probability is close to 1. */
    public String shown(Reading reading, int digits) {
        double complement = switch (this) {
            case RELIABILITY, AVAILABILITY -> reading.unavailability();
            case UNRELIABILITY, UNAVAILABILITY -> reading.availability();
            case DENSITY, HAZARD -> Double.NaN;
        };
        return Numbers.probability(of(reading), complement, digits);
    }

    public String axis(TimeUnit unit) {
        return symbol + (isProbability() ? "" : " per " + unit.key());
    }
}
