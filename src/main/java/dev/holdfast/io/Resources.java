package dev.holdfast.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Files that are packed into the program. */
public final class Resources {
    private Resources() {}

    public static byte[] read(String name) {
        try (InputStream stream = Resources.class.getResourceAsStream("/dev/holdfast/" + name)) {
            return requireNonNull(stream, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
