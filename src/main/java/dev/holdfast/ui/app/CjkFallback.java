package dev.holdfast.ui.app;

import com.sun.javafx.font.FontConfigManager;
import com.sun.javafx.font.FontConfigManager.FcCompFont;
import com.sun.javafx.font.FontConfigManager.FontConfigFont;
import com.sun.javafx.font.FontResource;
import com.sun.javafx.font.PrismFontFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * On Linux, JavaFX 21 leaves fonts with CFF outlines out of its fallbacks (JDK-8322251), and those are the usual Chinese,
 * Japanese and Korean ones. The fixed JavaFX needs Java 21, and there is no public way to add a fallback.
 */
final class CjkFallback {
    /** After the fonts that have the usual symbols, and within the 127 that a glyph's code can name. */
    private static final int LATEST_PLACE = 100;

    private CjkFallback() {}

    /** Call it before any text is laid out. */
    static void install() {
        if (!System.getProperty("os.name", "").startsWith("Linux")) {
            return;
        }
        try {
            // This loads the native library that lists the fonts.
            PrismFontFactory.getFontFactory();
            add(false);
            add(true);
        } catch (IllegalAccessError e) {
            // On the module path the package may be closed. The editor still works with the fallbacks it has.
        }
    }

    private static void add(boolean bold) {
        FcCompFont sans = FontConfigManager.getFontConfigFont("sans", bold, false);
        FontResource found = Stream.of("Noto Sans CJK ", "Source Han Sans ")
                .map(family -> family + region() + (bold ? " Bold" : ""))
                .map(name -> PrismFontFactory.getFontFactory().getFontResource(name, null, false))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (found == null || sans == null || sans.allFonts == null) {
            return;
        }
        FontConfigFont font = new FontConfigFont();
        font.fullName = found.getFullName();
        font.fontFile = found.getFileName();
        List<FontConfigFont> fonts = new ArrayList<>(Arrays.asList(sans.allFonts));
        fonts.add(Math.min(LATEST_PLACE, fonts.size()), font);
        sans.allFonts = fonts.toArray(FontConfigFont[]::new);
    }

    /** Each variant has all the characters, in the shapes of its region. */
    private static String region() {
        return switch (Locale.getDefault().getCountry()) {
            case "JP" -> "JP";
            case "KR" -> "KR";
            case "TW", "HK" -> "TC";
            default -> "SC";
        };
    }
}
