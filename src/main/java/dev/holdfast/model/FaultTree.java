package dev.holdfast.model;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** Fails when the event of its {@code top} node occurs. A node may be an input of several gates. */
public record FaultTree(Sheet sheet, String top, Catalog<TreeNode> nodes) implements Diagram {
    @Override
    public FaultTree withSheet(Sheet changed) {
        return new FaultTree(changed, top, nodes);
    }

    public FaultTree withTop(String changed) {
        return new FaultTree(sheet, changed, nodes);
    }

    public FaultTree withNodes(Catalog<TreeNode> changed) {
        return new FaultTree(sheet, top, changed);
    }

    public FaultTree withNode(String id, TreeNode node) {
        return withNodes(nodes.with(id, node));
    }

    @Override
    public FaultTree mapParts(UnaryOperator<Part> change) {
        return withNodes(nodes.map(node -> node instanceof TreeNode.Event event
                ? new TreeNode.Event(change.apply(event.part()), event.undeveloped())
                : node));
    }

    /** The given nodes and all below them, every node after its inputs. */
    public List<String> bottomUp(Collection<String> roots) {
        return DepthFirst.from(roots, id -> nodes.get(id).inputs()).order();
    }
}
