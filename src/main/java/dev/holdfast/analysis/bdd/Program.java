package dev.holdfast.analysis.bdd;

import java.util.List;

/**
 * A compiled Boolean function. Slots number its inputs, then the results of its stages. Each slot feeds at most one
 * stage, a later one, and the last stage gives the function's value.
 */
public record Program(int inputs, List<Stage> stages) {
    public int slots() {
        return inputs + stages.size();
    }

    public int output() {
        return slots() - 1;
    }

    public Stage stageOf(int slot) {
        return stages.get(slot - inputs);
    }

    public long nodes() {
        return stages.stream().mapToLong(stage -> stage.graph().size()).sum();
    }
}
