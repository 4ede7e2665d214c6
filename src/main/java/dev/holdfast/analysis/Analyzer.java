package dev.holdfast.analysis;

import dev.holdfast.analysis.bdd.NodeTable;
import dev.holdfast.analysis.bdd.Program;
import dev.holdfast.analysis.bdd.ProgramCompiler;
import dev.holdfast.analysis.logic.FailureLogic;
import dev.holdfast.model.Catalog;
import dev.holdfast.model.CommonCause;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.InputException;
import dev.holdfast.model.Place;
import dev.holdfast.model.Project;
import dev.holdfast.model.check.Validation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way into the analysis. It keeps what it compiled, so that changing a number compiles nothing. Thread-safe. */
public final class Analyzer {
    private static final int MOST_SUBJECTS = 2000;

    private final ProgramCompiler compiler;
    private final Map<Place, Compiled> compiled = new HashMap<>();
    private @Nullable Wiring wiring;

    /** All that compiled logic depends on. */
    private record Wiring(
            Catalog<Diagram> diagrams, Catalog<CommonCause> commonCauses, Map<String, Boolean> assumedFailed) {}

    private record Compiled(FailureLogic logic, Program program) {}

    public Analyzer() {
        this(new ProgramCompiler(NodeTable.memoryBudget()));
    }

    Analyzer(ProgramCompiler compiler) {
        this.compiler = compiler;
    }

    /** Validates a diagram and analyses it, or throws an {@link InputException} with its errors. */
    public Analysis analyze(Project project, String diagram) {
        new Validation(project).requireSound(diagram);
        return analyze(project, new Place.OfDiagram(diagram), Map.of());
    }

    /**
     * Analyses a component, a diagram or a node that the caller has validated.
     *
     * @param assumedFailed components to take as failed (true) or perfect (false)
     */
    public Analysis analyze(Project project, Place subject, Map<String, Boolean> assumedFailed) {
        Wiring wanted = new Wiring(project.withoutDrawing().diagrams(), project.commonCauses(), assumedFailed);
        Compiled result = recall(wanted, subject);
        if (result == null) {
            FailureLogic logic = FailureLogic.of(project, subject, assumedFailed);
            result = new Compiled(
                    logic, compiler.compile(logic.circuit(), logic.causes().size()));
            remember(wanted, subject, result);
        }
        return new Analysis(project, result.logic(), result.program());
    }

    private synchronized @Nullable Compiled recall(Wiring wanted, Place subject) {
        return wanted.equals(wiring) ? compiled.get(subject) : null;
    }

    private synchronized void remember(Wiring used, Place subject, Compiled result) {
        long held = compiled.values().stream()
                .mapToLong(each -> each.program().nodes())
                .sum();
        if (!used.equals(wiring) || compiled.size() >= MOST_SUBJECTS || held > NodeTable.memoryBudget() / 4) {
            compiled.clear();
            wiring = used;
        }
        compiled.put(subject, result);
    }
}
