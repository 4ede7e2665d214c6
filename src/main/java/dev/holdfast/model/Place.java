package dev.holdfast.model;

/** Where in a project something is. */
public sealed interface Place {
    record OfProject() implements Place {}

    record OfParameter(String name) implements Place {}

    record OfComponent(String id) implements Place {}

    record OfCommonCause(String id) implements Place {}

    record OfDiagram(String id) implements Place {}

    record OfNode(String diagram, String node) implements Place {}
}
