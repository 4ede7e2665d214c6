package dev.holdfast.analysis.logic;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An independent basic event: the failure of one component, or of several members of a common-cause group at once.
 *
 * @param group the common-cause group of the components, if they have one
 */
public record Cause(List<String> components, @Nullable String group) {
    /** A component's own failure goes by the component's id, and a common one by its members in brackets. */
    public String id() {
        return named(UnaryOperator.identity());
    }

    public String named(UnaryOperator<String> componentName) {
        return components.size() == 1
                ? componentName.apply(components.get(0))
                : components.stream().map(componentName).collect(Collectors.joining(" ", "[", "]"));
    }
}
