package dev.holdfast.ui.state;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Analyzer;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Place;
import dev.holdfast.model.Problem;
import dev.holdfast.model.Project;
import dev.holdfast.model.check.Validation;
import java.util.Map;

/** A diagram that is known to be sound, under a what-if. Any thread may analyse it; what was compiled is shared. */
public record Subject(
        Analyzer analyzer,
        Project project,
        String diagramId,
        Map<String, Boolean> assumedFailed,
        Validation validation) {
    public Analysis analysis() {
        return analysis(new Place.OfDiagram(diagramId));
    }

    public Analysis analysis(Place place) {
        return analyzer.analyze(project, place, assumedFailed);
    }

    public String name() {
        return project.diagramName(diagramId) + (assumedFailed.isEmpty() ? "" : " (what-if)");
    }

    public boolean isTree() {
        return project.diagrams().get(diagramId) instanceof FaultTree;
    }

    public boolean isSound(String diagram) {
        return validation.affecting(diagram).stream().noneMatch(Problem::isError);
    }
}
