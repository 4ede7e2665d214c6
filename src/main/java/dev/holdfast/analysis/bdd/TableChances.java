package dev.holdfast.analysis.bdd;

import dev.holdfast.analysis.life.Chance;
import dev.holdfast.analysis.logic.Literal;
import java.util.Arrays;
import java.util.List;

/** The probabilities of the BDDs in a table that is still growing. Each node is evaluated once. */
public final class TableChances {
    private final NodeTable table;
    private final List<Chance> byLevel;
    private double[] edges = {1, 0};
    private int evaluated = 1;
    private int compactions;

    /** A level's variable is true with its chance of failing. */
    public TableChances(NodeTable table, List<Chance> byLevel) {
        this.table = table;
        this.byLevel = byLevel;
    }

    /** Failing stands for true. */
    public Chance of(int edge) {
        if (compactions != table.compactions()) {
            compactions = table.compactions();
            evaluated = 1;
        }
        if (edges.length <= edge) {
            edges = Arrays.copyOf(edges, 2 * table.capacity());
        }
        for (; evaluated <= Literal.node(edge); evaluated++) {
            int own = Literal.of(evaluated);
            Chance variable = byLevel.get(table.level(own));
            int high = table.high(own);
            int low = table.low(own);
            edges[own] = variable.fails() * edges[high] + variable.works() * edges[low];
            edges[own + 1] = variable.fails() * edges[high ^ 1] + variable.works() * edges[low ^ 1];
        }
        return Chance.ofSums(edges[edge ^ 1], edges[edge]);
    }

    /** How many nodes a table may hold when its chances are kept beside it. */
    public static int memoryBudget() {
        return NodeTable.memoryBudget() / 3 * 2;
    }
}
