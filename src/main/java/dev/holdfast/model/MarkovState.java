package dev.holdfast.model;

/**
 * A state of a Markov chain.
 *
 * @param initial the probability of being in it at time 0
 */
public record MarkovState(String label, boolean up, Quantity initial) implements DiagramNode {
    public MarkovState withLabel(String changed) {
        return new MarkovState(changed, up, initial);
    }

    public MarkovState withUp(boolean changed) {
        return new MarkovState(label, changed, initial);
    }

    public MarkovState withInitial(Quantity changed) {
        return new MarkovState(label, up, changed);
    }
}
