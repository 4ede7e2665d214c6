package dev.holdfast.analysis.behaviour;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A state of a chain as whole numbers. Immutable, and equal by content. */
final class Counts {
    private final int[] values;

    /** Takes the array over. */
    Counts(int[] values) {
        this.values = values;
    }

    int get(int index) {
        return values[index];
    }

    Counts with(int index, int value) {
        int[] changed = values.clone();
        changed[index] = value;
        return new Counts(changed);
    }

    /** With one taken from a count and added to another. */
    Counts moving(int from, int to) {
        int[] changed = values.clone();
        changed[from]--;
        changed[to]++;
        return new Counts(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int value : values) {
            hash = Integer.rotateLeft((hash + value) * 0x9E3779B1, 15);
        }
        return hash;
    }
}
