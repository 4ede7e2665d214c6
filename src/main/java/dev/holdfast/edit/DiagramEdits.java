package dev.holdfast.edit;

import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Catalog;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.InputException;
import dev.holdfast.model.Link;
import dev.holdfast.model.MarkovChain;
import dev.holdfast.model.MarkovState;
import dev.holdfast.model.Part;
import dev.holdfast.model.Point;
import dev.holdfast.model.Project;
import dev.holdfast.model.Quantity;
import dev.holdfast.model.Sheet;
import dev.holdfast.model.TreeNode;
import java.util.List;

/** Adds, names and removes whole diagrams. */
public final class DiagramEdits {
    private DiagramEdits() {}

    public static BlockDiagram emptyBlocks(String label) {
        Catalog<Point> layout = Catalog.<Point>empty()
                .with(BlockDiagram.START, new Point(0, 0))
                .with(BlockDiagram.END, new Point(520, 0));
        return new BlockDiagram(
                Sheet.named(label).withLayout(layout),
                Catalog.empty(),
                List.of(new Link(BlockDiagram.START, BlockDiagram.END)));
    }

    public static FaultTree emptyTree(String label) {
        return new FaultTree(
                Sheet.named(label),
                "top",
                Catalog.<TreeNode>empty()
                        .with("top", TreeNode.Gate.of(GateKind.OR, List.of()).withLabel("Top event")));
    }

    /** One up state, in which the chain starts. */
    public static MarkovChain emptyChain(String label) {
        return new MarkovChain(
                Sheet.named(label).withLayout(Catalog.<Point>empty().with("s1", new Point(0, 0))),
                Catalog.<MarkovState>empty().with("s1", new MarkovState("Up 1", true, Quantity.ONE)),
                List.of());
    }

    public static Project newProject(Diagram first) {
        return Project.EMPTY.withDiagram("system", first);
    }

    /** The diagram's label is changed if it is taken. */
    public static Edited add(Project project, Diagram diagram) {
        String id = Fresh.id("d", project.diagrams()::has);
        String label = Fresh.name(diagram.sheet().label(), Fresh.diagramNames(project)::contains);
        return new Edited(
                project.withDiagram(id, diagram.withSheet(diagram.sheet().withLabel(label))), id);
    }

    public static Project rename(Project project, String id, String name) {
        Diagram diagram = project.diagrams().get(id);
        return name.equals(project.diagramName(id))
                ? project
                : project.withDiagram(id, diagram.withSheet(diagram.sheet().withLabel(name)));
    }

    public static Project remove(Project project, String id) {
        if (project.diagrams().size() == 1) {
            throw new InputException("A project needs at least one diagram.");
        }
        requireUnused(project, new Part.OfDiagram(id));
        return ComponentEdits.withoutOrphans(
                project, project.withDiagrams(project.diagrams().without(List.of(id))));
    }

    /** Refuses to put a part into a diagram that the part itself contains. */
    public static void requireNoNesting(Project project, String host, Part part) {
        if (part instanceof Part.OfDiagram && project.diagramsWithin(part.id()).contains(host)) {
            throw new InputException("\"" + project.diagramName(host) + "\" would contain itself.");
        }
    }

    static void requireUnused(Project project, Part part) {
        project.diagrams().forEach((id, diagram) -> {
            if (diagram.parts().contains(part) && !part.equals(new Part.OfDiagram(id))) {
                throw new InputException("\"" + project.nameOf(part) + "\" is used in \"" + project.diagramName(id)
                        + "\". Delete it there first.");
            }
        });
    }
}
