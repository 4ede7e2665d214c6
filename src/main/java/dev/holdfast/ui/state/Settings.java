package dev.holdfast.ui.state;

import dev.holdfast.io.AtomicFile;
import dev.holdfast.model.InputException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is remembered between runs. Failing to read or write it costs only that memory, so it is logged and no more. */
public final class Settings {
    private static final Logger LOG = Logger.getLogger(Settings.class.getName());
    private static final int MOST_RECENT = 8;
    private final Path file;
    private final Properties values = new Properties();

    public Settings(Path file) {
        this.file = file;
        try (InputStream stream = Files.newInputStream(file)) {
            values.load(stream);
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "No settings were read", e);
        }
    }

    public static Settings ofUser() {
        String folder = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isBlank())
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), ".config").toString());
        return new Settings(Path.of(folder, "holdfast", "settings.properties"));
    }

    public boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        store("dark", Boolean.toString(dark));
    }

    /** The latest first, less those that are gone. */
    public List<Path> recentFiles() {
        return values.getProperty("recent", "")
                .lines()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    public void noteRecent(Path used) {
        store(
                "recent",
                Stream.concat(Stream.of(used.toAbsolutePath().normalize()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    private void store(String key, String value) {
        values.setProperty(key, value);
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            values.store(bytes, null);
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, bytes.toByteArray());
        } catch (IOException | InputException e) {
            LOG.log(Level.WARNING, "The settings were not saved: {0}", e.getMessage());
        }
    }
}
