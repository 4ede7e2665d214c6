package dev.holdfast.analysis.life;

/** The chance that one independent event has occurred, for any time from 0 to infinity inclusive. */
public interface Distribution {
    Chance at(double time);

    /** Stays finite where the chance of working underflows. */
    default double logSurvival(double time) {
        Chance chance = at(time);
        return chance.fails() < 0.5 ? Math.log1p(-chance.fails()) : Math.log(chance.works());
    }

    /** Stays right where the chance of working underflows. */
    default double hazard(double time) {
        Chance chance = at(time);
        return chance.density() == 0 ? 0 : chance.density() / chance.works();
    }

    /** How the chance of failure starts to grow after a time. Must be overridden where the density can be infinite. */
    default Onset onset(double time) {
        return new Onset(at(time).density(), 1);
    }

    default boolean isConstant() {
        return false;
    }

    /** Whether the event can be undone. Then {@link #at} gives availability, and no density. */
    default boolean recovers() {
        return false;
    }
}
