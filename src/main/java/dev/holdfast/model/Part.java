package dev.holdfast.model;

/** What a node stands for. */
public sealed interface Part {
    String id();

    record OfComponent(String id) implements Part {}

    record OfDiagram(String id) implements Part {}
}
