package dev.holdfast.analysis.simulation;

/** A value with its 95% confidence interval. That of an exact value is the value itself. */
public record Estimate(double value, double lower, double upper) {
    public static final Estimate UNDEFINED = exact(Double.NaN);

    public static Estimate exact(double value) {
        return new Estimate(value, value, value);
    }

    /** Whether too few failures were seen to tell it from 0. The value is then an upper bound, not an estimate. */
    public boolean isUpperBound() {
        return lower == 0 && upper > 0;
    }
}
