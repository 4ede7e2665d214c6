package dev.holdfast.analysis.life;

/**
 * The state of something at one time. Neither probability is found by subtracting the other, so both keep their digits.
 *
 * @param density how fast {@code fails} grows just after that time; it may be infinite
 */
public record Chance(double works, double fails, double density) {
    public static final Chance PERFECT = new Chance(1, 0, 0);
    public static final Chance FAILED = new Chance(0, 1, 0);

    /** With no density. The smaller sum is the accurate one; this keeps rounding from pushing the other past 1. */
    public static Chance ofSums(double works, double fails) {
        return fails <= works ? new Chance(1 - fails, fails, Double.NaN) : new Chance(works, 1 - works, Double.NaN);
    }

    /** From whichever of the two has the digits. */
    double logWorks() {
        return fails < 0.5 ? Math.log1p(-fails) : Math.log(works);
    }

    /** The same chance, no longer changing. */
    public Chance still() {
        return new Chance(works, fails, 0);
    }

    /** The chance of the opposite event. */
    public Chance negated() {
        return new Chance(/* works= */ fails, /* fails= */ works, -density);
    }

    /** From the cumulative hazard and its rate. */
    static Chance ofHazard(double cumulative, double rate) {
        double works = Math.exp(-cumulative);
        // One minus a number below a half is exact to rounding, and saves the second exponential.
        double fails = works < 0.5 ? 1 - works : -Math.expm1(-cumulative);
        return new Chance(works, fails, works == 0 ? 0 : rate * works);
    }
}
