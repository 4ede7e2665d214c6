package dev.holdfast.render.layout;

import dev.holdfast.model.GateKind;

/** How an item is drawn. */
public enum Symbol {
    TERMINAL,
    BLOCK,
    SUBDIAGRAM,
    JUNCTION,
    VOTE,
    NOTE,
    UP_STATE,
    DOWN_STATE,
    AND,
    OR,
    AT_LEAST,
    NOT,
    XOR,
    INHIBIT,
    BASIC_EVENT,
    UNDEVELOPED_EVENT,
    HOUSE_EVENT,
    TRANSFER;

    /** Whether it hangs under a description box. */
    public boolean isOfTree() {
        return compareTo(AND) >= 0;
    }

    public static Symbol of(GateKind kind) {
        return switch (kind) {
            case AND -> AND;
            case OR -> OR;
            case AT_LEAST -> AT_LEAST;
            case NOT -> NOT;
            case XOR -> XOR;
            case INHIBIT -> INHIBIT;
        };
    }
}
