package dev.holdfast.analysis.logic;

import dev.holdfast.model.Part;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An independent basic event: the failure of one component, of several members of a common-cause group at once, or of
 * a whole Markov chain or group of units.
 *
 * @param components those that it fails, or the units of its group; none for a chain
 * @param group the common-cause group of the components, if they have one
 * @param whole the chain or the group of units, if it is one
 * @param name what the user calls that whole; else empty
 */
public record Cause(
        List<String> components,
        @Nullable String group,
        @Nullable Part whole,
        String name) {
    public Cause(List<String> components, @Nullable String group) {
        this(components, group, null, "");
    }

    /**
     * A component's own failure goes by the component's id, and a common one by its members in brackets. A chain is
     * {@code markov(ID)}, since a component may have its id, and a group its kind and units.
     */
    public String id() {
        if (whole != null) {
            return whole instanceof Part.OfDiagram ? "markov(" + whole.id() + ")" : whole.id();
        }
        return named(UnaryOperator.identity());
    }

    public String named(UnaryOperator<String> componentName) {
        if (whole != null) {
            return name;
        }
        return components.size() == 1
                ? componentName.apply(components.get(0))
                : components.stream().map(componentName).collect(Collectors.joining(" ", "[", "]"));
    }
}
