package dev.holdfast.ui.state;

import java.util.Map;
import java.util.Set;

/**
 * What a result points out on the canvas, by component.
 *
 * @param lit the members of a cut set or path set
 * @param heat a measure of importance
 * @param legend says what is shown
 */
public record Spotlight(Set<String> lit, Map<String, Double> heat, String legend) {
    public static final Spotlight OFF = new Spotlight(Set.of(), Map.of(), "");
}
