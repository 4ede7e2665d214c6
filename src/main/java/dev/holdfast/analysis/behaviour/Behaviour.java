package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.logic.Circuit;
import dev.holdfast.analysis.markov.StateGraph;
import dev.holdfast.analysis.markov.Term;
import java.util.List;
import java.util.stream.Stream;

/** How something goes down and comes up, starting as new. Behaviours that are equal have the same results. */
public sealed interface Behaviour {
    String name();

    /** Whether it can come up again. */
    boolean recovers();

    /** Whether it is a Markov chain. */
    boolean hasConstantRates();

    /** What it is made of, down to its units and drawn chains. */
    default Stream<Behaviour> leaves() {
        return Stream.of(this);
    }

    /**
     * Units that run, wait as spares or share a load. A lone component is a bank of one.
     *
     * <p>When a running unit fails, an uncovered failure keeps the bank down until that unit is repaired. After a covered
     * one the first waiting unit is switched in; if the switch-over fails, that unit goes on waiting and the position
     * stays empty. A repaired unit takes an empty position without a switch-over, or else waits. Units age and are
     * repaired whether the bank is up or not.
     *
     * @param exponent with j of the active units running, each ages (active/j)^exponent times as fast
     */
    record Bank(String name, List<Unit> units, int active, int required, Odds switchOver, Odds coverage, Term exponent)
            implements Behaviour {
        public static Bank of(Unit unit) {
            return new Bank(unit.name(), List.of(unit), 1, 1, Odds.ALWAYS, Odds.ALWAYS, Term.ZERO);
        }

        @Override
        public boolean recovers() {
            return units.stream().anyMatch(Unit::recovers);
        }

        @Override
        public boolean hasConstantRates() {
            return units.stream().allMatch(Unit::hasConstantRates);
        }

        /** How fast each of so many running units ages. */
        public double pace(int running) {
            return Math.min(1e100, Math.pow((double) active / running, exponent.value()));
        }
    }

    /** Independent units of one kind, of which so many must work. */
    record Copies(String name, Unit unit, int count, int required) implements Behaviour {
        @Override
        public boolean recovers() {
            return unit.recovers();
        }

        @Override
        public boolean hasConstantRates() {
            return unit.hasConstantRates();
        }

        @Override
        public Stream<Behaviour> leaves() {
            return Stream.of(Bank.of(unit));
        }
    }

    record Drawn(String name, StateGraph graph) implements Behaviour {
        @Override
        public boolean recovers() {
            return graph.moves().stream()
                    .anyMatch(move -> !graph.states().get(move.from()).up()
                            && graph.states().get(move.to()).up());
        }

        @Override
        public boolean hasConstantRates() {
            return true;
        }
    }

    /** Independent parts, none of them an assembly. It is down while the circuit is true; an input is true while its part is down. */
    record Assembly(Circuit circuit, List<Behaviour> parts) implements Behaviour {
        @Override
        public String name() {
            return "The system";
        }

        @Override
        public boolean recovers() {
            return parts.stream().anyMatch(Behaviour::recovers)
                    || !circuit.negatedInputs().isEmpty();
        }

        @Override
        public boolean hasConstantRates() {
            return parts.stream().allMatch(Behaviour::hasConstantRates);
        }

        @Override
        public Stream<Behaviour> leaves() {
            return parts.stream().flatMap(Behaviour::leaves);
        }
    }
}
