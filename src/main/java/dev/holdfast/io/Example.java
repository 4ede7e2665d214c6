package dev.holdfast.io;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** A project that ships with the program. */
public record Example(String file, String title, String summary) {
    public static List<Example> all() {
        return new String(Resources.read("assets/examples/index.tsv"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .map(fields -> new Example(fields[0], fields[1], fields[2]))
                .toList();
    }

    public Opened open() {
        return ProjectFiles.parse(file, Resources.read("assets/examples/" + file));
    }
}
