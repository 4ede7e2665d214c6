package dev.holdfast.analysis.bdd;

import dev.holdfast.analysis.logic.Circuit;
import dev.holdfast.model.LimitException;
import dev.holdfast.model.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a BDD under several variable orders in turns, and keeps the first to finish. The outcome is deterministic. */
final class OrderRace {
    private static final long FIRST_SLICE = 20_000;
    /** The order that has finished the most gates is the likeliest winner, and gets this many slices a round. */
    private static final int LEADER_SLICES = 4;

    private OrderRace() {}

    static DecisionGraph run(Circuit circuit, int inputCount, int nodeBudget, Construction.@Nullable Watcher watcher) {
        List<Construction> running = new ArrayList<>();
        Iterator<VariableOrder> waiting = List.of(VariableOrder.values()).iterator();
        long slice = FIRST_SLICE + 4L * circuit.size();
        while (true) {
            // Most modules finish in the first slice, so the other orders are not even worked out until then.
            List<Construction> round = new ArrayList<>();
            if (waiting.hasNext()) {
                round.add(new Construction(circuit, waiting.next().inputs(circuit, inputCount), inputCount, watcher));
                running.addAll(round);
            } else {
                running.sort(Comparator.comparingInt(Construction::gatesDone).reversed());
                round.addAll(running);
                slice += slice / 2;
            }
            for (Construction construction : round) {
                boolean leads = round.size() > 1 && construction == round.get(0);
                DecisionGraph graph = turn(construction, leads ? LEADER_SLICES * slice : slice, running, nodeBudget);
                if (graph != null) {
                    return graph;
                }
            }
            if (running.isEmpty() && !waiting.hasNext()) {
                throw new LimitException(
                        "The model is too hard for an exact answer in this much memory: its decision diagram needs more than "
                                + Numbers.count(nodeBudget)
                                + " nodes. Give Java more memory with -Xmx, or simplify the model.");
            }
        }
    }

    private static @Nullable DecisionGraph turn(
            Construction construction, long steps, List<Construction> running, int nodeBudget) {
        if (!running.contains(construction)) {
            return null;
        }
        int heldByOthers = running.stream().mapToInt(Construction::capacity).sum() - construction.capacity();
        try {
            return construction.advance(steps, nodeBudget - heldByOthers);
        } catch (NodeTable.Full e) {
            running.remove(Collections.min(running, Comparator.comparingInt(Construction::gatesDone)));
            return null;
        }
    }
}
