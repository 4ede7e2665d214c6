package dev.holdfast.analysis;

import dev.holdfast.model.Place;
import java.util.function.Predicate;
import dev.holdfast.analysis.simulation.Sampling;

import dev.holdfast.analysis.bdd.GateSweep;
import dev.holdfast.analysis.life.Chance;
import dev.holdfast.analysis.life.Lives;
import dev.holdfast.analysis.logic.FailureLogic;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Part;
import dev.holdfast.model.Problem;
import dev.holdfast.model.Project;
import dev.holdfast.model.TreeNode;
import dev.holdfast.model.check.Validation;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** The chances of many nodes of one fault tree, which may be half drawn. */
final class TreeChances {
    private TreeChances() {}

    static void deliver(
            Project project,
            String treeId,
            Collection<String> wanted,
            Map<String, Boolean> assumedFailed,
            Solvers solvers, BiConsumer<String, Chance> each) {
        if (hasUnsoundGroups(project, treeId)) {
            return;
        }
        FaultTree tree = (FaultTree) project.diagrams().get(treeId);
        List<String> nodes = wanted.stream()
                .distinct()
                .filter(sound(project, tree, wanted)::contains)
                .toList();
        int[] literals = new int[nodes.size()];
        FailureLogic logic = FailureLogic.ofNodes(project, tree, nodes, assumedFailed, literals);
        Marginals marginals = new Marginals(project, assumedFailed, solvers, Sampling.USUAL);
        List<Chance> inputs = logic.causes().stream().map(cause -> marginals.of(cause).curve().state(marginals.missionTime())).toList();
        GateSweep.run(logic.circuit(), inputs, literals, (chance, index) -> each.accept(nodes.get(index), chance));
    }

    private static boolean hasUnsoundGroups(Project project, String treeId) {
        Predicate<Place> isGate = place -> place instanceof Place.OfNode node
                && project.diagrams().get(node.diagram()).nodes().find(node.node()) instanceof TreeNode.Gate;
        return project.diagramsWithin(treeId).stream().anyMatch(id -> !project.diagrams().get(id).groups().isEmpty())
                && new Validation(project).affecting(treeId).stream().anyMatch(problem -> problem.isError() && !isGate.test(problem.place()));
    }

    private static Set<String> sound(Project project, FaultTree tree, Collection<String> wanted) {
        List<String> order = tree.bottomUp(wanted);
        Set<String> unsoundDiagrams = unsoundDiagrams(project, tree);
        Set<String> sound = new HashSet<>();
        for (String id : order) {
            TreeNode node = tree.nodes().get(id);
            boolean faulty = node instanceof TreeNode.Gate gate
                    ? gate.fault() != null
                    : node.part() instanceof Part.OfDiagram nested && unsoundDiagrams.contains(nested.id());
            // An input that closes a loop comes later in the order, so it is not among the sound ones yet.
            if (!faulty && sound.containsAll(node.inputs())) {
                sound.add(id);
            }
        }
        return sound;
    }

    private static Set<String> unsoundDiagrams(Project project, FaultTree tree) {
        Set<String> nested = new HashSet<>(tree.nestedDiagrams());
        if (!nested.isEmpty()) {
            Validation validation = new Validation(project);
            nested.removeIf(id -> validation.affecting(id).stream().noneMatch(Problem::isError));
        }
        return nested;
    }
}
