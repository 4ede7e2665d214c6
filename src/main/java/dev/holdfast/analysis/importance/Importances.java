package dev.holdfast.analysis.importance;

import dev.holdfast.analysis.bdd.Conditionals;
import dev.holdfast.analysis.bdd.Derivatives;
import dev.holdfast.analysis.bdd.Evaluator;
import dev.holdfast.analysis.bdd.Program;
import dev.holdfast.analysis.logic.Cause;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The importance of every cause at one time, in the order of the causes. */
public record Importances(double unavailability, List<Importance> causes, List<String> warnings) {
    /** The evaluator must hold that time. */
    public static Importances of(Evaluator evaluator, List<Cause> causes, List<Double> structural) {
        double system = evaluator.isTrue();
        double[] birnbaum = new Derivatives(evaluator).each();
        Conditionals conditionals = new Conditionals(evaluator);
        List<Importance> measures = new ArrayList<>();
        for (int input = 0; input < causes.size(); input++) {
            double own = evaluator.isTrue(input);
            double difference = birnbaum[input] + 0.0;
            // Without this, rounding would leave the worth of what does not matter a hair away from 1.
            double failed = difference == 0 ? system : conditionals.given(input, true);
            double perfect = difference == 0 ? system : conditionals.given(input, false);
            measures.add(new Importance(
                    causes.get(input),
                    own,
                    difference,
                    structural.get(input),
                    Math.min(1, difference / system * own) + 0.0,
                    Math.min(1, failed / system * own),
                    failed / system,
                    system / perfect));
        }
        List<String> warnings = system >= Double.MIN_NORMAL
                ? List.of()
                : List.of(
                        "The system's probability of being down is 0 at this time, or too small for a double, so the measures that divide by it are undefined.");
        return new Importances(system, List.copyOf(measures), warnings);
    }

    /** By input. */
    public static List<Double> structural(Program program) {
        Evaluator evaluator = new Evaluator(program);
        for (int input = 0; input < program.inputs(); input++) {
            evaluator.set(input, 0.5, 0.5);
        }
        evaluator.evaluate();
        return Arrays.stream(new Derivatives(evaluator).each())
                .map(value -> value + 0.0)
                .boxed()
                .toList();
    }
}
