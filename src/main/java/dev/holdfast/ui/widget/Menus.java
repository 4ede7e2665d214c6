package dev.holdfast.ui.widget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** Makes menus of commands. */
public final class Menus {
    private Menus() {}

    /** A line parts each group from the next. Items are greyed only while the menu is open, since a greyed item's keys do not work. */
    public static Menu of(String name, Supplier<@Nullable Scene> scene, List<List<Command>> groups) {
        Menu menu = new Menu(name);
        Map<MenuItem, Command> commands = new HashMap<>();
        for (List<Command> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            for (Command command : group) {
                MenuItem item = command.item(scene);
                item.setDisable(false);
                commands.put(item, command);
                menu.getItems().add(item);
            }
        }
        menu.showingProperty()
                .addListener((property, before, showing) -> commands.forEach((item, command) ->
                        item.setDisable(showing && !command.enabled().getAsBoolean())));
        return menu;
    }

    public static void fill(MenuButton button, List<Command> commands) {
        Runnable fill = () -> button.getItems()
                .setAll(commands.stream()
                        .map(command -> command.item(button::getScene))
                        .toList());
        fill.run();
        button.setOnShowing(event -> fill.run());
    }
}
