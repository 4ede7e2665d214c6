package dev.holdfast.ui.results;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.life.Chance;
import dev.holdfast.model.Numbers;
import dev.holdfast.model.Problem;
import dev.holdfast.ui.state.Subject;
import dev.holdfast.ui.widget.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The headline numbers, always in sight. The quick ones do not wait for the slow ones. */
final class SummaryPane extends ResultPane {
    private static final int DIGITS = 6;
    private final FlowPane figures = new FlowPane(26, 2);
    private final Label warnings = Controls.named("result-warnings", Controls.remark(""));

    private record Figure(String id, String name, String value) {}

    SummaryPane(Bench bench) {
        super(bench, "summary");
        getStyleClass().add("summary");
        warnings.getStyleClass().add("caution");
        warnings.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        Controls.show(warnings, false);
        figures.setRowValignment(VPos.BASELINE);
        figures.setMinHeight(24);
        lay(new VBox(2, figures, warnings));
        setMinHeight(USE_PREF_SIZE);
    }

    @Override
    Job job(Subject subject) {
        return window -> {
            Analysis analysis = subject.analysis();
            String unit = " " + subject.project().timeUnit().symbol();
            String at = "(" + Numbers.rounded(analysis.missionTime(), DIGITS) + unit + ")";
            Chance state = analysis.state(analysis.missionTime());
            List<Figure> found = new ArrayList<>(List.of(
                    new Figure(
                            "reliability",
                            (analysis.recovers() ? "A" : "R") + at,
                            Numbers.probability(state.works(), state.fails(), DIGITS)),
                    new Figure("unreliability", "Q" + at, Numbers.probability(state.fails(), state.works(), DIGITS))));
            String method = (analysis.isExact() ? "exact" : "not exact") + " (" + analysis.method() + ")";
            List<String> cautions = Stream.concat(
                            subject.validation().affecting(subject.diagramId()).stream()
                                    .map(Problem::message),
                            analysis.warnings().stream())
                    .toList();
            List<Figure> quick = List.copyOf(found);
            window.execute(() -> show(quick, method, cautions, false));
            if (analysis.recovers()) {
                double steady = analysis.steadyStateAvailability();
                found.add(new Figure(
                        "steady",
                        "A(∞)",
                        Numbers.probability(
                                steady, analysis.state(Double.POSITIVE_INFINITY).fails(), DIGITS)));
            } else {
                DoubleFunction<String> time =
                        value -> Numbers.rounded(value, DIGITS) + (Double.isFinite(value) ? unit : "");
                found.add(new Figure("mttf", "MTTF", time.apply(analysis.mttf())));
                found.add(new Figure("b10", "B10", time.apply(analysis.bLife(10))));
            }
            window.execute(() -> show(found, method, cautions, true));
        };
    }

    private void show(List<Figure> shown, String method, List<String> cautions, boolean complete) {
        figures.getChildren().clear();
        for (Figure figure : shown) {
            HBox pair = new HBox(
                    7,
                    Controls.label(figure.name(), "caption"),
                    Controls.named("summary-" + figure.id(), Controls.label(figure.value(), "figure")));
            pair.setAlignment(Pos.BASELINE_LEFT);
            figures.getChildren().add(pair);
        }
        figures.getChildren().add(Controls.named("summary-method", Controls.label(complete ? method : "…", "caption")));
        warnings.setText(
                cautions.isEmpty()
                        ? ""
                        : cautions.get(cautions.size() - 1)
                                + (cautions.size() > 1
                                        ? " (And " + (cautions.size() - 1) + " more: point here.)"
                                        : ""));
        warnings.setTooltip(Controls.tooltip(cautions.stream().limit(20).collect(Collectors.joining("\n"))));
        Controls.show(warnings, !cautions.isEmpty());
    }
}
