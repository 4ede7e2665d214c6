package dev.holdfast.analysis.simulation;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.logic.Circuit;
import dev.holdfast.analysis.logic.Switchboard;
import java.util.List;

/** Plays independent parts under a circuit. */
final class AssemblyActor implements Actor {
    private final Actor[] parts;
    private final Switchboard board;
    private final double[] due;

    /** The parts, with the next to change first. */
    private final int[] heap;

    AssemblyActor(Circuit circuit, List<Behaviour> behaviours) {
        parts = behaviours.stream().map(Actor::of).toArray(Actor[]::new);
        board = new Switchboard(circuit, parts.length);
        due = new double[parts.length];
        heap = new int[parts.length];
    }

    @Override
    public void start(Dice dice) {
        for (int part = 0; part < parts.length; part++) {
            parts[part].start(dice);
            heap[part] = part;
            look(part);
        }
        for (int place = heap.length / 2 - 1; place >= 0; place--) {
            sink(place);
        }
    }

    @Override
    public double nextChange() {
        return heap.length == 0 ? Double.POSITIVE_INFINITY : due[heap[0]];
    }

    @Override
    public void change(Dice dice) {
        parts[heap[0]].change(dice);
        look(heap[0]);
        sink(0);
    }

    @Override
    public boolean isDown() {
        return board.isTrue();
    }

    private void look(int part) {
        due[part] = parts[part].nextChange();
        board.set(part, parts[part].isDown());
    }

    private void sink(int from) {
        int part = heap[from];
        int place = from;
        for (int child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
            child += child + 1 < heap.length && due[heap[child + 1]] < due[heap[child]] ? 1 : 0;
            if (due[heap[child]] >= due[part]) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = part;
    }
}
