package dev.holdfast.model;

import java.util.List;
import java.util.Objects;

/** One drawing of a project. */
public sealed interface Diagram permits BlockDiagram, FaultTree {
    Sheet sheet();

    Diagram withSheet(Sheet sheet);

    Catalog<? extends DiagramNode> nodes();

    /** The part of each node that has one, repeats included. */
    default List<Part> parts() {
        return nodes().values().stream()
                .map(DiagramNode::part)
                .filter(Objects::nonNull)
                .toList();
    }

    default List<String> nestedDiagrams() {
        return parts().stream()
                .filter(Part.OfDiagram.class::isInstance)
                .map(Part::id)
                .toList();
    }

    default boolean hasItem(String id) {
        return nodes().has(id) || sheet().notes().has(id);
    }
}
