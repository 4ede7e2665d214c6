package dev.holdfast.analysis.life;

import dev.holdfast.model.Bounds;
import dev.holdfast.model.InputException;
import dev.holdfast.model.Numbers;
import dev.holdfast.model.Parameters;
import dev.holdfast.model.Quantity;

/** An unavailability that the user gave as an expression in time. Nothing is known of its past, or of its limit. */
record Formula(String owner, Quantity unavailability, Parameters parameters) implements Distribution {
    @Override
    public Chance at(double time) {
        if (time == Double.POSITIVE_INFINITY) {
            return new Chance(Double.NaN, Double.NaN, 0);
        }
        try {
            double down = parameters.valueAt(time, unavailability, Bounds.PROBABILITY);
            return new Chance(1 - down, down, 0);
        } catch (InputException e) {
            throw new InputException(
                    "Component \"" + owner + "\": at time " + Numbers.exact(time) + " the unavailability "
                            + e.getMessage() + ".",
                    e);
        }
    }

    @Override
    public boolean recovers() {
        return true;
    }
}
