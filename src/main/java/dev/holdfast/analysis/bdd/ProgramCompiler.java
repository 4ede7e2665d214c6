package dev.holdfast.analysis.bdd;

import dev.holdfast.analysis.logic.Circuit;
import dev.holdfast.analysis.logic.Modules;
import dev.holdfast.analysis.work.Cancellation;
import dev.holdfast.analysis.work.DeepStack;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles circuits, and keeps the BDDs of recent modules so that an edit rebuilds only those that it changed. */
public final class ProgramCompiler {
    private final int nodeBudget;
    private final Map<Circuit, DecisionGraph> recent = new LinkedHashMap<>(16, 0.75f, true);
    private long heldNodes;
    private long modulesBuilt;

    public ProgramCompiler(int nodeBudget) {
        this.nodeBudget = nodeBudget;
    }

    public Program compile(Circuit circuit, int inputs) {
        return DeepStack.call(() -> {
            List<Stage> stages = new ArrayList<>();
            for (Modules.Piece piece : Modules.of(circuit, inputs)) {
                Cancellation.check();
                Circuit module = piece.circuit().fixing(input -> constantOf(piece.slots()[input] - inputs, stages));
                DecisionGraph graph = recall(module);
                if (graph == null) {
                    graph = OrderRace.run(module, piece.slots().length, nodeBudget, null);
                    remember(module, graph);
                }
                stages.add(new Stage(graph, graph.slotsByLevel(piece.slots()), inputs + stages.size()));
            }
            return new Program(inputs, stages);
        });
    }

    /** A module can turn out constant, as "a or not (a and b)" does. As a variable it would seem to matter. */
    private static int constantOf(int stage, List<Stage> stages) {
        return stage >= 0 && stages.get(stage).graph().size() == 1
                ? stages.get(stage).graph().root()
                : Circuit.OPEN;
    }

    public synchronized long modulesBuilt() {
        return modulesBuilt;
    }

    private synchronized @Nullable DecisionGraph recall(Circuit circuit) {
        return recent.get(circuit);
    }

    private synchronized void remember(Circuit circuit, DecisionGraph graph) {
        modulesBuilt++;
        if (recent.putIfAbsent(circuit, graph) == null) {
            heldNodes += weight(circuit, graph);
        }
        Iterator<Map.Entry<Circuit, DecisionGraph>> oldest = recent.entrySet().iterator();
        while (heldNodes > nodeBudget / 4 && recent.size() > 1) {
            Map.Entry<Circuit, DecisionGraph> entry = oldest.next();
            heldNodes -= weight(entry.getKey(), entry.getValue());
            oldest.remove();
        }
    }

    /** A gate takes about as much memory as six nodes. */
    private static long weight(Circuit circuit, DecisionGraph graph) {
        return graph.size() + 6L * circuit.size();
    }
}
