package dev.holdfast.render.paint;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Analyzer;
import dev.holdfast.analysis.life.Chance;
import dev.holdfast.analysis.life.Distribution;
import dev.holdfast.analysis.life.Lives;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Numbers;
import dev.holdfast.model.Part;
import dev.holdfast.model.Place;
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
import java.util.stream.Collectors;

/** The value at the mission time that each node shows: R on a block, A if it recovers, and Q in a fault tree. */
public record NodeValues(Analyzer analyzer, Project project, String diagramId, Map<String, Boolean> assumedFailed) {
    private static final int DIGITS = 5;

    /** Hands over each value as it is found, the quick ones first. A node that depends on an error has none. */
    public void compute(Validation validation, Collection<String> ids, BiConsumer<String, String> found) {
        Set<Place> wrong = validation.problems().stream()
                .filter(Problem::isError)
                .map(Problem::place)
                .collect(Collectors.toCollection(HashSet::new));
        project.commonCauses().forEach((id, group) -> {
            if (wrong.contains(new Place.OfCommonCause(id))) {
                group.members().forEach(member -> wrong.add(new Place.OfComponent(member)));
            }
        });
        if (wrong.contains(new Place.OfProject())) {
            return;
        }
        Diagram diagram = project.diagrams().get(diagramId);
        Lives lives = new Lives(project);
        List<String> nodes =
                ids.stream().filter(diagram.nodes()::has).distinct().toList();
        for (String id : nodes) {
            if (diagram.nodes().get(id).part() instanceof Part.OfComponent part
                    && !wrong.contains(new Place.OfComponent(part.id()))) {
                Distribution life = lives.of(part.id());
                Boolean assumed = assumedFailed.get(part.id());
                found.accept(
                        id,
                        text(
                                assumed == null
                                        ? life.at(lives.missionTime())
                                        : assumed ? Chance.FAILED : Chance.PERFECT,
                                life.recovers()));
            }
        }
        for (String id : nodes) {
            if (diagram.nodes().get(id).part() instanceof Part.OfDiagram part
                    && validation.affecting(part.id()).stream().noneMatch(Problem::isError)) {
                Analysis inner = analyzer.analyze(project, new Place.OfDiagram(part.id()), assumedFailed);
                found.accept(id, text(inner.state(inner.missionTime()), inner.recovers()));
            }
        }
        if (diagram instanceof FaultTree tree) {
            // A gate over a wrong number has no value; a half-drawn gate is left out by the analyzer itself.
            Set<String> spoilt = new HashSet<>();
            for (String id : tree.bottomUp(nodes)) {
                TreeNode node = tree.nodes().get(id);
                if (node.inputs().stream().anyMatch(spoilt::contains)
                        || (node.part() instanceof Part.OfComponent part
                                && wrong.contains(new Place.OfComponent(part.id())))) {
                    spoilt.add(id);
                }
            }
            analyzer.nodeChances(
                    project,
                    diagramId,
                    nodes.stream()
                            .filter(id -> tree.nodes().get(id) instanceof TreeNode.Gate && !spoilt.contains(id))
                            .toList(),
                    assumedFailed,
                    (id, chance) -> found.accept(id, text(chance, false)));
        }
    }

    private String text(Chance chance, boolean recovers) {
        return project.diagrams().get(diagramId) instanceof FaultTree
                ? "Q " + Numbers.probability(chance.fails(), chance.works(), DIGITS)
                : (recovers ? "A " : "R ") + Numbers.probability(chance.works(), chance.fails(), DIGITS);
    }
}
