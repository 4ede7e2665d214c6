package dev.holdfast.model;

/** When a gate's event occurs, in terms of its inputs' events. */
public enum GateKind {
    AND("and", "AND", 1, Integer.MAX_VALUE),
    OR("or", "OR", 1, Integer.MAX_VALUE),
    AT_LEAST("atLeast", "k-out-of-n", 1, Integer.MAX_VALUE),
    NOT("not", "NOT", 1, 1),
    /** An odd number of its inputs. */
    XOR("xor", "XOR", 1, Integer.MAX_VALUE),
    /** The first input, under the condition that is the second. */
    INHIBIT("inhibit", "Inhibit", 2, 2);

    private final String key;
    private final String title;
    private final int fewestInputs;
    private final int mostInputs;

    GateKind(String key, String title, int fewestInputs, int mostInputs) {
        this.key = key;
        this.title = title;
        this.fewestInputs = fewestInputs;
        this.mostInputs = mostInputs;
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public int fewestInputs() {
        return fewestInputs;
    }

    public int mostInputs() {
        return mostInputs;
    }
}
