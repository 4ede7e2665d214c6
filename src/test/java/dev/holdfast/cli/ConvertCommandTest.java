package dev.holdfast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private static final String TREES = """
            <opsa-mef><define-fault-tree name="plant">
              <define-gate name="both"><and><event name="a"/><event name="b"/></and></define-gate>
              <define-gate name="either"><or><event name="a"/><event name="b"/></or></define-gate>
            </define-fault-tree></opsa-mef>
            """;
    private static final String DATA = """
            <opsa-mef><model-data>
              <define-basic-event name="a"><float value="0.5"/></define-basic-event>
              <define-basic-event name="b"><float value="0.25"/></define-basic-event>
            </model-data></opsa-mef>
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("trees.xml"), TREES);
        Files.writeString(folder.resolve("data.xml"), DATA);
    }

    private int run(String... words) {
        String[] args = Arrays.stream(words)
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        return Holdfast.run(args, new PrintWriter(out), new PrintWriter(err));
    }

    @Test
    void aModelGoesToRbdAndOneOfItsDiagramsComesBack() {
        assertThat(run("convert", "trees.xml", "data.xml", "plant.rbd")).isZero();
        assertThat(run("convert", "plant.rbd", "either.xml", "--diagram", "either"))
                .isZero();
        assertThat(run("analyze", "either.xml", "--format", "json")).isZero();
        assertThat(out.toString()).contains("\"unavailability\": 0.625");
    }

    @Test
    void diagramsThatAreLeftOutAreWarnedAbout() {
        assertThat(run("convert", "trees.xml", "data.xml", "both.xml")).isZero();
        assertThat(err.toString()).contains("Only the diagram \"both\"");
    }

    @Test
    void aForgottenOutputOverwritesNothing() {
        assertThat(run("convert", "trees.xml", "data.xml")).isEqualTo(2);
        assertThat(folder.resolve("data.xml")).hasContent(DATA);
    }

    @Test
    void nothingIsWrittenForAnUnknownFormatOrAnUnsoundDiagram() {
        assertThat(run("convert", "trees.xml", "plant.txt")).isEqualTo(2);
        assertThat(run("convert", "trees.xml", "plant.xml")).isEqualTo(2);
        assertThat(folder).isDirectoryNotContaining("glob:**/plant.*");
    }
}
