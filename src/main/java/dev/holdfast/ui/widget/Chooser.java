package dev.holdfast.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;

/** A drop-down list of texts, which need not differ. It reports only the user's own choices. */
public final class Chooser extends ComboBox<Chooser.Option> {
    private boolean updating;

    public record Option(int index, String text) {}

    public Chooser(IntConsumer choose) {
        getStyleClass().add(Styles.SMALL);
        setConverter(Controls.naming(Option::text));
        setVisibleRowCount(14);
        setPrefWidth(170);
        setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Option option, boolean empty) {
                super.updateItem(option, empty);
                setText(option == null ? getPromptText() : option.text());
            }
        });
        valueProperty().addListener((property, before, option) -> {
            if (option != null && !updating) {
                // The owner may answer by choosing something else, which a list cannot take while it reports a choice.
                Platform.runLater(() -> choose.accept(option.index()));
            }
        });
    }

    /** With {@code chosen} at -1 the prompt shows. */
    public void show(List<String> texts, int chosen) {
        updating = true;
        List<Option> options = IntStream.range(0, texts.size())
                .mapToObj(i -> new Option(i, texts.get(i)))
                .toList();
        if (!getItems().equals(options)) {
            getItems().setAll(options);
        }
        setValue(chosen < 0 ? null : options.get(chosen));
        updating = false;
    }
}
