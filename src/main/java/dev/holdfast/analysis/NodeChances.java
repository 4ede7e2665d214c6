package dev.holdfast.analysis;

import dev.holdfast.analysis.life.Chance;

/** Takes the chance of one node of a fault tree. */
public interface NodeChances {
    /** It is not exact if an event at or below the node is simulated. */
    void accept(String node, Chance chance, boolean exact);
}
