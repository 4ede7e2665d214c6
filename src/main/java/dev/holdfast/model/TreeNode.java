package dev.holdfast.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node of a fault tree. Each stands for an event: a failure that has or has not occurred. */
public sealed interface TreeNode extends DiagramNode {
    default List<String> inputs() {
        return List.of();
    }

    /** A gate. {@code k} counts failed inputs, and is 0 unless the kind is {@link GateKind#AT_LEAST}. */
    record Gate(GateKind kind, List<String> inputs, int k, String label) implements TreeNode {
        public Gate {
            inputs = List.copyOf(inputs);
            k = kind == GateKind.AT_LEAST ? k : 0;
        }

        public static Gate of(GateKind kind, List<String> inputs) {
            return new Gate(kind, inputs, 2, "");
        }

        public Gate withInputs(List<String> changed) {
            return new Gate(kind, changed, k, label);
        }

        public Gate withKind(GateKind changed) {
            return new Gate(changed, inputs, k == 0 ? 2 : k, label);
        }

        public Gate withK(int changed) {
            return new Gate(kind, inputs, changed, label);
        }

        public Gate withLabel(String changed) {
            return new Gate(kind, inputs, k, changed);
        }

        public @Nullable String repeatedInput() {
            Set<String> seen = new HashSet<>();
            return inputs.stream().filter(input -> !seen.add(input)).findFirst().orElse(null);
        }

        /** Why the gate has no meaning as it stands, as the end of a sentence about it; or null. */
        public @Nullable String fault() {
            int count = inputs.size();
            if (count == 0) {
                return "has no inputs";
            }
            if (count < kind.fewestInputs() || count > kind.mostInputs()) {
                return "takes exactly "
                        + (kind.mostInputs() == 1 ? "one input" : "two inputs, an event and its condition")
                        + ", but has " + count;
            }
            if (k > count) {
                return "needs " + k + " failed inputs, but has only " + count;
            }
            boolean counts = kind == GateKind.AT_LEAST || kind == GateKind.XOR;
            return counts && repeatedInput() != null
                    ? "has the input \"" + repeatedInput() + "\" twice, which makes its count unclear"
                    : null;
        }
    }

    /** The failure of a component (a basic or undeveloped event), of a group of units, or of another diagram (a transfer). */
    record Event(Part part, boolean undeveloped) implements TreeNode {
        public static Event of(Part part) {
            return new Event(part, false);
        }
    }

    /** A switch: an event that is known to have occurred, or known not to have. */
    record House(boolean occurred, String label) implements TreeNode {}
}
