package dev.holdfast.ui.app;

import dev.holdfast.io.openpsa.OpenPsaWriter;
import dev.holdfast.render.Png;
import dev.holdfast.ui.canvas.DiagramCanvas;
import dev.holdfast.ui.state.Workspace;
import dev.holdfast.ui.widget.Command;
import dev.holdfast.ui.widget.Dialogs;
import dev.holdfast.ui.widget.Exporter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Gets the shown diagram out of the window, as a picture or as an Open-PSA model. */
record DiagramExports(Workspace workspace, DiagramCanvas canvas, Exporter exporter) {
    List<Command> commands() {
        return List.of(
                Command.of(
                        "Export the diagram as PNG…",
                        "",
                        () -> exporter.save(
                                "Export the diagram as PNG",
                                name() + ".png",
                                () -> Png.bytes(canvas.picture().image()))),
                Command.of(
                        "Export the diagram as SVG…",
                        "",
                        () -> exporter.save(
                                "Export the diagram as SVG",
                                name() + ".svg",
                                () -> canvas.picture().svg().getBytes(StandardCharsets.UTF_8))),
                Command.of("Export as Open-PSA…", "", this::openPsa),
                Command.of(
                        "Copy the diagram as a picture",
                        "Shortcut+Shift+C",
                        () -> exporter.copy(() -> canvas.picture().image())),
                Command.of(
                        "Copy the diagram as SVG",
                        "",
                        () -> exporter.copy(canvas.picture().svg(), "Copied the diagram as SVG text.")));
    }

    private void openPsa() {
        List<String> warnings = new ArrayList<>();
        boolean written = exporter.save("Export as Open-PSA", name() + ".xml", () -> {
            OpenPsaWriter.Exported exported =
                    OpenPsaWriter.write(workspace.project(), workspace.now().diagramId());
            warnings.addAll(exported.warnings());
            return exported.text().getBytes(StandardCharsets.UTF_8);
        });
        if (written && !warnings.isEmpty()) {
            Dialogs.warn(
                    exporter.owner(), "Exported, but Open-PSA cannot say everything", String.join("\n\n", warnings));
        }
    }

    private String name() {
        return workspace.project().diagramName(workspace.now().diagramId());
    }
}
