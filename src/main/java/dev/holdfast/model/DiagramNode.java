package dev.holdfast.model;

import org.jspecify.annotations.Nullable;

/** A node of any kind of diagram. */
public sealed interface DiagramNode permits BlockNode, TreeNode, MarkovState {
    /** The component, diagram or group of units that it stands for, if it is not pure logic. */
    default @Nullable Part part() {
        return null;
    }

    /** Its own name, or empty. A node with a part goes by the part's name. */
    default String label() {
        return "";
    }
}
