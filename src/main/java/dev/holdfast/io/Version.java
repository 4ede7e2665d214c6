package dev.holdfast.io;

import java.nio.charset.StandardCharsets;

/** The version of this build. */
public final class Version {
    private Version() {}

    public static String number() {
        return new String(Resources.read("version.txt"), StandardCharsets.UTF_8).strip();
    }
}
