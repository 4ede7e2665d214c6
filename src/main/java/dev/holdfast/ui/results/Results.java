package dev.holdfast.ui.results;

import atlantafx.base.theme.Styles;
import dev.holdfast.io.table.Table;
import dev.holdfast.io.table.Table.Value;
import dev.holdfast.model.Numbers;
import dev.holdfast.model.Place;
import dev.holdfast.model.Problem;
import dev.holdfast.ui.widget.Command;
import dev.holdfast.ui.widget.Controls;
import dev.holdfast.ui.widget.TablePane;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The panel under the canvas: the headline numbers, and a tab for each analysis. */
public final class Results extends VBox {
    private final TabPane tabs = new TabPane();

    /** {@code fileWarnings} are those of reading the file; they stay listed with the problems. */
    public Results(Bench bench, List<String> fileWarnings) {
        SummaryPane summary = new SummaryPane(bench);
        summary.setActive(true);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getTabs()
                .addAll(List.of(
                        tab("Charts", ChartsPane::new, bench),
                        tab("Values", ValuesPane::new, bench),
                        tab("Cut sets", SetsPane::new, bench),
                        tab("Importance", ImportancePane::new, bench),
                        tab("Structure", StructurePane::new, bench),
                        problems(bench, fileWarnings)));
        tabs.setMinHeight(0);
        getChildren().addAll(summary, Controls.growing(tabs));
    }

    public List<Command> commands() {
        return IntStream.range(0, tabs.getTabs().size())
                .mapToObj(index -> Command.of(
                        tabs.getTabs().get(index).getUserData().toString(),
                        "Alt+" + (index + 1),
                        () -> tabs.getSelectionModel().select(index)))
                .toList();
    }

    /** A pane is made when it is first looked at. */
    private static Tab tab(String name, Function<Bench, ResultPane> maker, Bench bench) {
        Tab tab = named(name);
        tab.selectedProperty().addListener((property, before, selected) -> {
            if (tab.getContent() == null) {
                tab.setContent(maker.apply(bench));
            }
            ((ResultPane) tab.getContent()).setActive(selected);
        });
        return tab;
    }

    private static Tab problems(Bench bench, List<String> fileWarnings) {
        Tab tab = named("Problems");
        TablePane table = new TablePane("problems", "Problems", bench.exporter());
        tab.setContent(table);
        Consumer<List<Problem>> show = found -> {
            List<Problem> all = Stream.concat(
                            found.stream(),
                            fileWarnings.stream().map(warning -> Problem.warning(new Place.OfProject(), warning)))
                    .toList();
            table.onChosen(row -> {
                if (row >= 0) {
                    bench.workspace().goTo(all.get(row).place());
                }
            });
            table.show(
                    new Table(
                            List.of("Kind", "Problem"),
                            all.stream()
                                    .map(problem -> List.of(
                                            Value.text(problem.isError() ? "Error" : "Warning"),
                                            Value.text(problem.message())))
                                    .toList()),
                    row -> all.get(row).isError());
            tab.setText(all.isEmpty() ? "Problems" : "Problems (" + Numbers.count(all.size()) + ")");
            tab.setGraphic(
                    all.isEmpty()
                            ? null
                            : new FontIcon(all.get(0).isError() ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE));
        };
        show.accept(bench.live().problems().getValue());
        bench.live().problems().addListener((property, before, found) -> show.accept(found));
        return tab;
    }

    private static Tab named(String name) {
        Tab tab = new Tab(name);
        tab.setId("tab-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tab.setUserData(name);
        return tab;
    }
}
