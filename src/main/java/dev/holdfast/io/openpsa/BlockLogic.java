package dev.holdfast.io.openpsa;

import dev.holdfast.analysis.logic.FailureLogic;
import dev.holdfast.analysis.logic.Gate;
import dev.holdfast.analysis.logic.Literal;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Catalog;
import dev.holdfast.model.DepthFirst;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Part;
import dev.holdfast.model.Place;
import dev.holdfast.model.Project;
import dev.holdfast.model.TreeNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fault tree of one block diagram. Its components and nested diagrams stay whole, as events and transfers. */
final class BlockLogic {
    private final List<Part> parts;
    private final FailureLogic logic;

    private BlockLogic(BlockDiagram diagram) {
        parts = diagram.parts().stream().distinct().toList();
        Map<Part, Part> standIns = new HashMap<>();
        parts.forEach(part -> standIns.put(part, new Part.OfComponent(Integer.toString(standIns.size()))));
        BlockDiagram flat = diagram.withNodes(diagram.nodes().map(node -> node.withPart(standIns.get(node.part()))));
        Project alone = Project.EMPTY.withDiagram("", flat);
        logic = FailureLogic.of(alone, new Place.OfDiagram(""), Map.of());
    }

    /** The ids of its nodes start with {@code name}, which is that of its top. */
    static FaultTree of(BlockDiagram diagram, String name) {
        BlockLogic blocks = new BlockLogic(diagram);
        int root = blocks.logic.circuit().root();
        List<Integer> order =
                new ArrayList<>(DepthFirst.from(List.of(root), blocks::inputs).order());
        Collections.reverse(order);
        Map<Integer, String> ids = new HashMap<>();
        order.forEach(literal -> ids.put(literal, ids.isEmpty() ? name : name + "-" + ids.size()));
        Map<String, TreeNode> nodes = new LinkedHashMap<>();
        for (int literal : order) {
            nodes.put(
                    ids.get(literal),
                    blocks.node(
                            literal,
                            blocks.inputs(literal).stream().map(ids::get).toList()));
        }
        return new FaultTree(diagram.sheet(), name, Catalog.of(nodes));
    }

    /** Negations are pushed down to the inputs, so a diagram that only ever gets worse by a failure has no NOT. */
    private List<Integer> inputs(int literal) {
        Gate gate = logic.circuit().gate(Literal.node(literal));
        return switch (gate.kind()) {
            case TRUE -> List.of();
            case AND, AT_LEAST ->
                Arrays.stream(gate.operands())
                        .mapToObj(operand -> Literal.signed(operand, literal))
                        .toList();
            case INPUT, XOR ->
                Literal.isNegated(literal)
                        ? List.of(Literal.not(literal))
                        : Arrays.stream(gate.operands()).boxed().toList();
        };
    }

    private TreeNode node(int literal, List<String> inputs) {
        Gate gate = logic.circuit().gate(Literal.node(literal));
        boolean negated = Literal.isNegated(literal);
        return switch (gate.kind()) {
            case TRUE -> new TreeNode.House(!negated, "");
            case AND -> TreeNode.Gate.of(negated ? GateKind.OR : GateKind.AND, inputs);
            case AT_LEAST ->
                new TreeNode.Gate(
                        GateKind.AT_LEAST, inputs, negated ? inputs.size() - gate.number() + 1 : gate.number(), "");
            case XOR -> TreeNode.Gate.of(negated ? GateKind.NOT : GateKind.XOR, inputs);
            case INPUT ->
                negated
                        ? TreeNode.Gate.of(GateKind.NOT, inputs)
                        : TreeNode.Event.of(parts.get(Integer.parseInt(
                                logic.causes().get(gate.number()).id())));
        };
    }
}
