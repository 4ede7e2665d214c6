package dev.holdfast.analysis.logic;

import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Place;
import dev.holdfast.model.Project;
import java.util.List;
import java.util.Map;

/** When something has failed, as a circuit whose input {@code i} is true once {@code causes.get(i)} has occurred. */
public record FailureLogic(Circuit circuit, List<Cause> causes) {
    /**
     * Compiles a component, a diagram, or one node of a diagram. What it depends on must have passed validation.
     *
     * @param assumedFailed components to take as failed (true) or perfect (false)
     */
    public static FailureLogic of(Project project, Place subject, Map<String, Boolean> assumedFailed) {
        return new LogicCompiler(project, assumedFailed).compile(subject);
    }

    /**
     * Compiles several sound nodes of a tree at once, and fills {@code literals} with the literal of each. The root
     * of the circuit only holds them.
     */
    public static FailureLogic ofNodes(
            Project project, FaultTree tree, List<String> nodes, Map<String, Boolean> assumedFailed, int[] literals) {
        return new LogicCompiler(project, assumedFailed).compile(tree, nodes, literals);
    }
}
