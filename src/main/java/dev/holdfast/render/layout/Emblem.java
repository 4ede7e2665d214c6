package dev.holdfast.render.layout;

import dev.holdfast.model.MarkovChain;
import dev.holdfast.model.Part;
import dev.holdfast.model.Project;
import dev.holdfast.model.UnitGroup;
import org.jspecify.annotations.Nullable;

/** The small picture by which a block or event says what is inside it. */
public enum Emblem {
    STANDBY,
    LOAD_SHARING,
    MULTI,
    CHAIN;

    static @Nullable Emblem of(Project project, @Nullable Part part) {
        if (part instanceof UnitGroup) {
            return part instanceof UnitGroup.Standby ? STANDBY : part instanceof UnitGroup.Multi ? MULTI : LOAD_SHARING;
        }
        return part instanceof Part.OfDiagram && project.diagrams().get(part.id()) instanceof MarkovChain
                ? CHAIN
                : null;
    }
}
