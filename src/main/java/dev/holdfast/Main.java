package dev.holdfast;

import dev.holdfast.cli.Holdfast;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Starts the command line or the editor. JavaFX refuses to start from the class path if this extends Application. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Java2D only ever paints images here; windows are JavaFX's.
        System.setProperty("java.awt.headless", "true");
        System.exit(Holdfast.run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }
}
