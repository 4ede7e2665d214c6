package dev.holdfast.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One physical unit. Every node that names it, in any diagram, fails with it. */
public record Component(
        String label,
        Life life,
        @Nullable Life repair,
        @Nullable PeriodicTest test) {
    public Component(String label, Life life) {
        this(label, life, null, null);
    }

    public Component withLabel(String changed) {
        return new Component(changed, life, repair, test);
    }

    public Component withLife(Life changed) {
        return new Component(label, changed, repair, test);
    }

    public Component withRepair(@Nullable Life changed) {
        return new Component(label, life, changed, test);
    }

    public Component withTest(@Nullable PeriodicTest changed) {
        return new Component(label, life, repair, changed);
    }

    /** Whether it can work again after it has failed, so that its availability is not its reliability. */
    public boolean recovers() {
        return repair != null || test != null || life.form() == LifeForm.FORMULA;
    }

    public Component mapQuantities(UnaryOperator<Quantity> change) {
        return new Component(
                label,
                life.mapQuantities(change),
                repair == null ? null : repair.mapQuantities(change),
                test == null ? null : new PeriodicTest(change.apply(test.interval()), change.apply(test.first())));
    }
}
