package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.life.Lives;
import dev.holdfast.analysis.markov.Term;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One physical unit. A repair makes it as good as new. With tests, a repair starts at the first test after the failure,
 * and takes no time unless it has a law.
 *
 * @param dormancy how fast it ages while it waits
 */
public record Unit(
        String name,
        Law life,
        @Nullable Law repair,
        @Nullable Tests tests,
        Term dormancy) {
    public record Tests(double interval, double first) {
        public DoubleStream before(double end) {
            return Lives.testTimes(first, interval, end);
        }

        /** The first test at or after a time. */
        public double next(double time) {
            return time <= first ? first : Math.max(time, first + Math.ceil((time - first) / interval) * interval);
        }
    }

    public boolean recovers() {
        return repair != null || tests != null;
    }

    boolean hasConstantRates() {
        return life.rate() != null && tests == null && (repair == null || repair.rate() != null);
    }

    boolean behavesLike(Unit other) {
        return equals(new Unit(name, other.life, other.repair, other.tests, other.dormancy));
    }
}
