package dev.holdfast.analysis;

import dev.holdfast.analysis.bdd.Evaluator;
import dev.holdfast.analysis.bdd.SystemLife;
import dev.holdfast.analysis.importance.FussellVesely;
import dev.holdfast.analysis.importance.Importances;
import dev.holdfast.analysis.life.Chance;
import dev.holdfast.analysis.life.Distribution;
import dev.holdfast.analysis.life.Lives;
import dev.holdfast.analysis.life.ProbabilityShare;
import dev.holdfast.analysis.life.SurvivalIntegral;
import dev.holdfast.analysis.logic.Cause;
import dev.holdfast.analysis.sets.MinimalSets;
import dev.holdfast.analysis.sets.SetKind;
import dev.holdfast.analysis.structure.Structure;
import dev.holdfast.analysis.structure.SymbolicReliability;
import dev.holdfast.analysis.structure.TruthTable;
import dev.holdfast.model.LimitException;
import dev.holdfast.model.Numbers;
import dev.holdfast.model.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The results of one compiled system, each computed when it is asked for. For one thread at a time. */
public final class Analysis {
    private static final double NEGLIGIBLE_START = 1e-9;
    private static final double ROUNDING = 1e-12;

    private final Project project;
    private final CompiledSystem system;
    private final List<Distribution> lives;
    private final SystemLife life;
    private final double missionTime;
    private final boolean recovers;
    private final boolean mayNegateTimedEvent;
    private final boolean splitsTimedProbability;

    Analysis(Project project, CompiledSystem system) {
        this.project = project;
        this.system = system;
        Lives stated = new Lives(project);
        missionTime = stated.missionTime();
        lives = system.causes().stream().map(stated::of).toList();
        life = new SystemLife(system.program(), lives);
        List<Distribution> counted =
                system.relevantInputs().mapToObj(lives::get).toList();
        recovers = counted.stream().anyMatch(Distribution::recovers);
        splitsTimedProbability =
                counted.stream().anyMatch(each -> each instanceof ProbabilityShare && !each.isConstant());
        mayNegateTimedEvent =
                system.negatedInputs().anyMatch(input -> !lives.get(input).isConstant());
    }

    public Project project() {
        return project;
    }

    public double missionTime() {
        return missionTime;
    }

    public String method() {
        return "BDD";
    }

    public boolean isExact() {
        return true;
    }

    /** Whether components come back after failing. Then only availability is computed. */
    public boolean recovers() {
        return recovers;
    }

    /** Whether the system has a time to failure: once failed, it stays failed. */
    public boolean hasLife() {
        return !recovers && !negatesTimedEvent();
    }

    private boolean negatesTimedEvent() {
        return mayNegateTimedEvent
                && system.negativeInputs().anyMatch(input -> !lives.get(input).isConstant());
    }

    public Reading at(double time) {
        if (recovers) {
            Evaluator state = life.evaluate(time);
            return new Reading(time, Double.NaN, Double.NaN, Double.NaN, Double.NaN, state.isFalse(), state.isTrue());
        }
        Chance chance = life.at(time);
        return new Reading(
                time,
                chance.works(),
                chance.fails(),
                chance.density(),
                life.hazard(time, chance),
                chance.works(),
                chance.fails());
    }

    /** The chance of being up and of being down, without the work of the density, which is left NaN. */
    public Chance state(double time) {
        Evaluator state = life.evaluate(time);
        return new Chance(state.isFalse(), state.isTrue(), Double.NaN);
    }

    /** The area under R(t): infinite if the system may never fail, NaN if it is not defined. */
    public double mttf() {
        if (!hasLife() || splitsTimedProbability) {
            return Double.NaN;
        }
        if (life.logSurvival(Double.POSITIVE_INFINITY) > Double.NEGATIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        return SurvivalIntegral.of(time -> life.evaluate(time).isFalse());
    }

    /** NaN where the availability has no limit, as under periodic tests. */
    public double steadyStateAvailability() {
        return splitsTimedProbability && !recovers
                ? Double.NaN
                : state(Double.POSITIVE_INFINITY).works();
    }

    /** When the given percentage has failed: 0 if it has from the start, infinite if it never does. */
    public double bLife(double percent) {
        if (!hasLife()) {
            return Double.NaN;
        }
        // How far a chance is past the percentage, in proportion, on the side that has the digits.
        ToDoubleFunction<Chance> past = percent <= 50
                ? chance -> chance.fails() / (percent / 100) - 1
                : chance -> 1 - chance.works() / ((100 - percent) / 100);
        if (past.applyAsDouble(state(0)) >= -ROUNDING) {
            return 0;
        }
        // A curve that only approaches the percentage would seem to reach it once the gap is lost in rounding.
        if (past.applyAsDouble(state(Double.POSITIVE_INFINITY)) < ROUNDING) {
            return Double.POSITIVE_INFINITY;
        }
        return firstTime(chance -> past.applyAsDouble(chance) >= 0, 0);
    }

    /** The chance of lasting {@code duration} longer, for a system that works at {@code age}. NaN if none does. */
    public Chance conditional(double age, double duration) {
        double logRatio =
                hasLife() ? Math.min(0, life.logSurvival(age + duration) - life.logSurvival(age)) : Double.NaN;
        return new Chance(Math.exp(logRatio), 0 - Math.expm1(logRatio), Double.NaN);
    }

    /** A span of time that shows both the mission and the fall of the curve. */
    public double horizon() {
        double mission = missionTime > 0 ? missionTime : 1;
        if (!hasLife()) {
            return mission;
        }
        double start = state(0).works();
        double limit = state(Double.POSITIVE_INFINITY).works();
        double median = firstTime(chance -> chance.works() <= limit + 0.5 * (start - limit), 0.02);
        double late = firstTime(chance -> chance.works() <= limit + 0.02 * (start - limit), 0.02);
        double fall = Math.min(1.1 * late, 8 * median);
        return fall > 0 && Double.isFinite(fall) ? Math.max(fall, 1.1 * mission) : 2 * mission;
    }

    /** The independent events of the subject, irrelevant ones included. A component whose state is assumed has none. */
    public List<Cause> causes() {
        return system.causes();
    }

    /** The first call for a structure builds the sets, which may take long or throw a {@link LimitException}. */
    public MinimalSets cutSets() {
        return new MinimalSets(system.sets(SetKind.CUT), causes(), lives, system.isMonotone());
    }

    /** As costly as {@link #cutSets}. */
    public MinimalSets pathSets() {
        return new MinimalSets(system.sets(SetKind.PATH), causes(), lives, system.isMonotone());
    }

    /** Six measures of every cause, for the cost of a few evaluations. */
    public Importances importance(double time) {
        return Importances.of(life.evaluate(time), causes(), system.structuralImportance());
    }

    /** Needs the cut sets and far more work than {@link #importance}. What is beyond its budget is NaN. */
    public FussellVesely fussellVesely(double time) {
        return FussellVesely.of(() -> system.sets(SetKind.CUT), life.evaluate(time), causes());
    }

    /** Needs no cut sets. */
    public Structure structure() {
        return system.structure();
    }

    /** Throws a {@link LimitException} beyond {@link TruthTable#MOST_CAUSES}. */
    public TruthTable truthTable(Cause chosen) {
        return TruthTable.of(system.program(), causes(), chosen);
    }

    /**
     * Throws a {@link LimitException} if it would be too long to read.
     *
     * @param symbol what stands for the chance that a cause has not occurred, such as "R₁" or "R(pump)"
     */
    public SymbolicReliability formula(Function<Cause, String> symbol) {
        return SymbolicReliability.of(system.program(), input -> symbol.apply(causes().get(input)));
    }

    /** What a reader of the numbers must know. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (recovers) {
            warnings.add(
                    "Some components are repaired, tested or given by a formula, so only availability is computed: reliability, hazard and MTTF are left undefined.");
        } else if (negatesTimedEvent()) {
            warnings.add(
                    "A negated event changes with time, so the top event can stop being true. R and Q are the probabilities at that instant, not over the time up to it, and MTTF is undefined.");
        } else if (splitsTimedProbability) {
            warnings.add(
                    "A common-cause group splits the failure probability of a life, which holds only while that probability is small, so MTTF is undefined. Splitting the rate holds at all times.");
        }
        for (int input = 0; input < lives.size(); input++) {
            Distribution each = lives.get(input);
            double early = each.isConstant() || each.recovers() ? 0 : each.at(0).fails();
            if (early > NEGLIGIBLE_START) {
                warnings.add("The life of \"" + causes().get(input).named(project::componentName)
                        + "\" has a probability of " + Numbers.rounded(early, 3)
                        + " before time 0, which counts as failed from the start.");
            }
        }
        return warnings;
    }

    /** Bisects the doubles themselves, whose bits are ordered as their values are: 63 steps reach the last digit. */
    private double firstTime(Predicate<Chance> reached, double precision) {
        if (reached.test(state(0))) {
            return 0;
        }
        if (!reached.test(state(Double.MAX_VALUE))) {
            return Double.POSITIVE_INFINITY;
        }
        long before = 0;
        long after = Double.doubleToLongBits(Double.MAX_VALUE);
        long closeEnough = Math.max(1, (long) (precision * (1L << 52)));
        while (after - before > closeEnough) {
            long middle = (before + after) >>> 1;
            if (reached.test(state(Double.longBitsToDouble(middle)))) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return Double.longBitsToDouble(after);
    }
}
