package dev.holdfast.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a project's parameters. One that has no value keeps the reason, for whatever uses it. */
public final class Parameters {
    private final Catalog<Quantity> definitions;
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, String> faults = new HashMap<>();

    public Parameters(Catalog<Quantity> definitions) {
        this.definitions = definitions;
        DepthFirst<String> walk = DepthFirst.from(
                definitions.ids(),
                name -> definitions.get(name).names().stream()
                        .filter(definitions::has)
                        .toList());
        walk.loop().forEach(name -> faults.put(name, "depends on itself: " + String.join(" → ", walk.loop())));
        for (String name : walk.order()) {
            try {
                if (!faults.containsKey(name)) {
                    values.put(name, value(definitions.get(name), Bounds.ANY));
                }
            } catch (InputException e) {
                faults.put(name, String.valueOf(e.getMessage()));
            }
        }
    }

    /** Why a parameter has no value, or null. */
    public @Nullable String faultOf(String name) {
        return faults.get(name);
    }

    /** Throws an {@link InputException} whose message completes a sentence about the quantity. */
    public double value(Quantity quantity, Bounds bounds) {
        if (quantity.dependsOnTime()) {
            throw new InputException("uses time(), which only an unavailability formula may");
        }
        return valueAt(0, quantity, bounds);
    }

    public double valueAt(double time, Quantity quantity, Bounds bounds) {
        return bounds.check(quantity.evaluate(this::lookUp, time));
    }

    private double lookUp(String name) {
        Double value = values.get(name);
        if (value != null) {
            return value;
        }
        if (!definitions.has(name)) {
            throw new InputException("uses \"" + name + "\", which is not a parameter");
        }
        String fault = faults.getOrDefault(name, "depends on itself");
        // Only the root cause is passed on, so that a long chain of parameters gives a short message.
        throw new InputException(
                fault.startsWith("uses ") ? fault : "uses the parameter \"" + name + "\", which " + fault);
    }
}
