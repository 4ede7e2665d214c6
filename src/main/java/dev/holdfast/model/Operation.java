package dev.holdfast.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/** The operators and functions of an expression. */
public enum Operation {
    ADD("+", 2, x -> x[0] + x[1]),
    SUBTRACT("-", 2, x -> x[0] - x[1]),
    MULTIPLY("*", 2, x -> x[0] * x[1]),
    DIVIDE("/", 2, x -> x[0] / x[1]),
    POWER("^", 2, x -> Math.pow(x[0], x[1])),
    NEGATE("-", 1, x -> 0 - x[0]),
    PI("pi", 0, x -> Math.PI),
    /** The time of the analysis, which {@link Quantity#evaluate} supplies. */
    TIME("time", 0, x -> Double.NaN),
    ABS("abs", 1, x -> Math.abs(x[0])),
    SQRT("sqrt", 1, x -> Math.sqrt(x[0])),
    EXP("exp", 1, x -> Math.exp(x[0])),
    LN("ln", 1, x -> Math.log(x[0])),
    LOG10("log10", 1, x -> Math.log10(x[0])),
    MIN("min", count -> count >= 1, x -> Arrays.stream(x).min().orElseThrow()),
    MAX("max", count -> count >= 1, x -> Arrays.stream(x).max().orElseThrow());

    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // Stateless.
    private final IntPredicate arity;

    @SuppressWarnings("ImmutableEnumChecker") // Stateless.
    private final ToDoubleFunction<double[]> rule;

    Operation(String symbol, int arguments, ToDoubleFunction<double[]> rule) {
        this(symbol, count -> count == arguments, rule);
    }

    Operation(String symbol, IntPredicate arity, ToDoubleFunction<double[]> rule) {
        this.symbol = symbol;
        this.arity = arity;
        this.rule = rule;
    }

    static Operation function(String name) {
        if (name.equals("log")) {
            throw new InputException("uses log(), whose base is unclear: write ln() or log10()");
        }
        return Arrays.stream(values())
                .filter(operation -> operation.symbol.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("uses the unknown function " + name + "()"));
    }

    public String symbol() {
        return symbol;
    }

    boolean accepts(int arguments) {
        return arity.test(arguments);
    }

    double apply(double[] arguments) {
        return rule.applyAsDouble(arguments);
    }
}
