package dev.holdfast.edit;

import dev.holdfast.model.FaultTree;
import dev.holdfast.model.InputException;
import dev.holdfast.model.Link;
import dev.holdfast.model.TreeNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Wires nodes into a fault tree and out of it. A link runs from a gate to one of its inputs. */
public final class TreeEdits {
    private TreeEdits() {}

    /** Makes a node an input of a gate, at the given place among its inputs or else last. */
    public static FaultTree attach(FaultTree tree, String gateId, String id, int position) {
        if (!(tree.nodes().get(gateId) instanceof TreeNode.Gate gate)) {
            throw new InputException("Only a gate takes inputs.");
        }
        if (tree.bottomUp(List.of(id)).contains(gateId)) {
            throw new InputException("A gate cannot be an input of itself.");
        }
        if (gate.inputs().contains(id)) {
            throw new InputException("It is already an input of that gate.");
        }
        if (gate.inputs().size() >= gate.kind().mostInputs()) {
            throw new InputException("That " + gate.kind().title() + " gate has all its inputs.");
        }
        List<String> inputs = new ArrayList<>(gate.inputs());
        inputs.add(Math.min(position, inputs.size()), id);
        return tree.withNode(gateId, gate.withInputs(inputs));
    }

    public static FaultTree detach(FaultTree tree, Collection<Link> links) {
        Map<String, TreeNode> changed = new HashMap<>();
        for (Link link : links) {
            TreeNode.Gate gate = (TreeNode.Gate) tree.nodes().get(link.from());
            changed.put(
                    link.from(),
                    gate.withInputs(gate.inputs().stream()
                            .filter(input -> !links.contains(new Link(link.from(), input)))
                            .toList()));
        }
        return tree.withNodes(tree.nodes().withAll(changed));
    }

    /** Puts an empty gate between a node and one of its gates, or above it if it has none. */
    public static FaultTree insertAbove(FaultTree tree, String gateId, @Nullable String parent, String id) {
        FaultTree fed = attach(tree, gateId, id, 0);
        if (parent == null) {
            return id.equals(tree.top()) ? fed.withTop(gateId) : fed;
        }
        TreeNode.Gate above = (TreeNode.Gate) tree.nodes().get(parent);
        return fed.withNode(
                parent,
                above.withInputs(above.inputs().stream()
                        .map(input -> input.equals(id) ? gateId : input)
                        .toList()));
    }

    /**
     * Removes items with all that only they lead to. An item that comes with one of its links loses just that link, unless it
     * has no other. The top event stays, and loses its inputs.
     */
    public static FaultTree delete(FaultTree tree, Collection<String> ids, Collection<Link> links) {
        Set<String> byLink = links.stream().map(Link::to).collect(Collectors.toSet());
        Set<String> removed = ids.stream()
                .filter(id -> !byLink.contains(id) && !id.equals(tree.top()))
                .collect(Collectors.toCollection(HashSet::new));
        Set<Link> cut = new HashSet<>(links);
        tree.nodes()
                .forEach((id, node) -> node.inputs().stream()
                        .filter(input -> removed.contains(input) || (id.equals(tree.top()) && ids.contains(id)))
                        .forEach(input -> cut.add(new Link(id, input))));
        FaultTree rest = detach(tree, cut);
        Set<String> below = new HashSet<>(
                tree.bottomUp(ids.stream().filter(tree.nodes()::has).toList()));
        below.remove(tree.top());
        Set<String> kept = new HashSet<>(rest.bottomUp(
                rest.nodes().ids().stream().filter(id -> !below.contains(id)).toList()));
        below.stream().filter(id -> !kept.contains(id)).forEach(removed::add);
        return rest.withNodes(rest.nodes().without(removed))
                .withSheet(rest.sheet().without(removed));
    }
}
