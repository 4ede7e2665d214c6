package dev.holdfast.analysis.logic;

import java.util.BitSet;
import java.util.List;

/** A Boolean function as a graph of gates. Every gate comes after its operands, so no pass needs recursion. */
public record Circuit(List<Gate> gates, int root) {
    public int size() {
        return gates.size();
    }

    public Gate gate(int node) {
        return gates.get(node);
    }

    /** How many operands refer to each node, counting only what the root depends on. The root counts once. */
    public int[] uses() {
        int[] uses = new int[size()];
        uses[Literal.node(root)] = 1;
        for (int node = size() - 1; node > 0; node--) {
            if (uses[node] > 0) {
                for (int operand : gate(node).operands()) {
                    uses[Literal.node(operand)]++;
                }
            }
        }
        return uses;
    }

    /** The inputs that reach the root through an odd number of negations on some path. */
    public BitSet negatedInputs() {
        BitSet reached = new BitSet();
        BitSet inputs = new BitSet();
        reached.set(root);
        for (int literal = 2 * size() - 1; literal > 1; literal--) {
            if (!reached.get(literal)) {
                continue;
            }
            Gate gate = gate(Literal.node(literal));
            if (gate.kind() == Gate.Kind.INPUT && Literal.isNegated(literal)) {
                inputs.set(gate.number());
            }
            for (int operand : gate.operands()) {
                reached.set(Literal.signed(operand, literal));
                if (gate.kind() == Gate.Kind.XOR) {
                    reached.set(Literal.not(Literal.signed(operand, literal)));
                }
            }
        }
        return inputs;
    }
}
