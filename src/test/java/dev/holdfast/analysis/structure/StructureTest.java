package dev.holdfast.analysis.structure;

import static dev.holdfast.analysis.testing.Closeness.assertClose;
import static dev.holdfast.analysis.testing.Models.analyze;
import static dev.holdfast.analysis.testing.Models.cause;
import static dev.holdfast.analysis.testing.Models.failing;
import static dev.holdfast.analysis.testing.Models.tree;
import static dev.holdfast.analysis.testing.Models.vote;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.logic.Cause;
import dev.holdfast.analysis.testing.Enumerator;
import dev.holdfast.analysis.testing.Models;
import dev.holdfast.analysis.testing.RandomModels;
import dev.holdfast.model.LimitException;
import dev.holdfast.model.Numbers;
import dev.holdfast.model.Project;
import dev.holdfast.model.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StructureTest {
    private static final double TIME = RandomModels.MISSION_TIME;

    @Property(tries = 400, seed = "8", shrinking = ShrinkingMode.OFF)
    void structureTableAndFormulaAgreeWithEnumeration(@ForAll long seed) {
        Project project = RandomModels.any(seed);
        Enumerator plain = new Enumerator(project, TIME);
        Analysis analysis = analyze(project);
        List<Cause> causes = analysis.causes();
        Structure structure = analysis.structure();
        Function<Cause, IntStream> effects = cause -> {
            int event = plain.indexOf(cause);
            return plain.states().map(state -> plain.effect(event, state));
        };
        assertThat(structure.irrelevant())
                .isEqualTo(causes.stream()
                        .filter(cause -> effects.apply(cause).allMatch(effect -> effect == 0))
                        .toList());
        assertThat(structure.negative())
                .isEqualTo(causes.stream()
                        .filter(cause -> effects.apply(cause).anyMatch(effect -> effect < 0))
                        .toList());
        assertThat(structure.singlePoints())
                .isEqualTo(causes.stream()
                        .filter(cause -> plain.effect(plain.indexOf(cause), 0) > 0)
                        .toList());
        assertThat(structure.canFail()).isEqualTo(plain.states().anyMatch(plain::isDown));
        assertThat(structure.canWork()).isEqualTo(!plain.states().allMatch(plain::isDown));

        Map<String, Double> values = new HashMap<>();
        causes.forEach(cause -> values.put(
                symbol(analysis, cause),
                plain.events().get(plain.indexOf(cause)).works()));
        assertClose(evaluate(formula(analysis), values), plain.availability(), 1e-12);

        if (!causes.isEmpty()) {
            TruthTable table = analysis.truthTable(causes.get(Math.floorMod(seed, causes.size())));
            int[] bits = table.others().stream()
                    .mapToInt(cause -> 1 << plain.indexOf(cause))
                    .toArray();
            int chosen = 1 << plain.indexOf(table.chosen());
            assertThat(table.rows()).hasSize(1 << bits.length).allMatch(row -> {
                int state = IntStream.range(0, bits.length)
                        .map(i -> row.working().get(i) ? 0 : bits[i])
                        .sum();
                return row.upIfChosenWorks() != plain.isDown(state)
                        && row.upIfChosenFails() != plain.isDown(state | chosen);
            });
        }
    }

    @Test
    void theMeasuringSystemIsCoherentAndItsFirstComponentCriticalInElevenStates() {
        Analysis analysis = analyze(Models.measuringSystem());
        assertThat(analysis.structure().isCoherent()).isTrue();
        assertThat(analysis.truthTable(cause("c1")).rows()).hasSize(16);
        assertThat(analysis.truthTable(cause("c1")).criticalStates()).isEqualTo(11);
    }

    @Test
    void aModuleThatIsAlwaysTrueHidesItsNeighbours() {
        Structure structure = analyze(tree(
                        failing(0.1),
                        "top and x either",
                        "either or always c",
                        "always or a n",
                        "n not both",
                        "both and a b"))
                .structure();
        assertThat(structure.irrelevant()).containsExactlyInAnyOrder(cause("a"), cause("b"), cause("c"));
        assertThat(structure.isMonotone()).isTrue();
        assertThat(structure.isCoherent()).isFalse();
    }

    @Test
    void formulasReadAsInATextbook() {
        assertThat(formula(analyze(vote(failing(0.1), 2, 3))).expression()).isEqualTo("R₁R₂ + R₂R₃ + R₁R₃ − 2R₁R₂R₃");
        assertThat(formula(analyze(Models.series(failing(0.1), 3))).expression())
                .isEqualTo("R₁R₂R₃");
        assertThat(formula(analyze(vote(failing(0.1), 1, 3))).expression()).isEqualTo("1 − (1 − R₁)(1 − R₂)(1 − R₃)");
        assertThat(formula(analyze(tree(failing(0.1), "top or g h", "g and a b", "h and c d")))
                        .expression())
                .isEqualTo("(R₁ + R₂ − R₁R₂)(R₃ + R₄ − R₃R₄)");
    }

    @Test
    void aLongFormulaIsSplitIntoLines() {
        Analysis analysis = analyze(vote(failing(0.5), 6, 11));
        SymbolicReliability formula = formula(analysis);
        Map<String, Double> values = new HashMap<>();
        analysis.causes().forEach(cause -> values.put(symbol(analysis, cause), 0.5));
        assertThat(formula.where())
                .isNotEmpty()
                .allMatch(line -> line.expression().length() < 250);
        assertClose(evaluate(formula, values), 0.5);
    }

    @Test
    void largeSystemsAreRefused() {
        Analysis analysis = analyze(vote(failing(0.1), 20, 40));
        assertThatThrownBy(() -> analysis.truthTable(cause("c0"))).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> formula(analysis)).isInstanceOf(LimitException.class);
    }

    private static SymbolicReliability formula(Analysis analysis) {
        return analysis.formula(cause -> symbol(analysis, cause));
    }

    private static String symbol(Analysis analysis, Cause cause) {
        return SymbolicReliability.subscripted("R", analysis.causes().indexOf(cause) + 1);
    }

    private static double evaluate(SymbolicReliability formula, Map<String, Double> values) {
        formula.where().forEach(line -> values.put(line.symbol(), evaluate(line.expression(), values)));
        return evaluate(formula.expression(), values);
    }

    /** Writes in the signs of multiplication and the values, and lets the expression parser do the rest. */
    private static double evaluate(String expression, Map<String, Double> values) {
        String products = expression.replace('−', '-').replaceAll("(?<=[0-9₀-₉)])(?=[RM(])", "*");
        String numbers = Pattern.compile("[RM][₀-₉]+")
                .matcher(products)
                .replaceAll(symbol -> "(" + Numbers.exact(requireNonNull(values.get(symbol.group()))) + ")");
        return Quantity.parse(numbers).evaluate(name -> Double.NaN, 0);
    }
}
