package mcap.picture.panel;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Theme;

/** The title and the legend of a panel, which must fit a narrow one too. */
final class PanelParts {
    /** The least height of a row that has a user's name. */
    static final double LEAST_USER_ROW = 11.5;

    private static final double SWATCH = 14;
    private static final double KEY_GAP = 12;
    private static final double LEAST_KEY_GAP = 6;
    private static final double LINE = 15;

    private PanelParts() {}

    record Key(String name, Color colour) {}

    /** The note at the right is left out where it would touch the title. */
    static void title(Painter painter, Theme theme, String title, String note, double width) {
        double used = painter.text(
                Painter.fit(title, Fonts.bold(15), width), Fonts.bold(15), theme.text(), 0, 11, Painter.LEFT);
        Stream.of(Fonts.regular(13), Fonts.regular(12))
                .filter(font -> used + 8 + Painter.width(note, font) <= width)
                .findFirst()
                .ifPresent(font -> painter.text(note, font, theme.muted(), width, 11, Painter.RIGHT));
    }

    /** It starts at {@code left} if there is room. Otherwise it moves left, closes up, and at last takes a second line. */
    static void legend(Painter painter, Theme theme, List<Key> keys, double left, double top, double width) {
        double gap = Math.max(LEAST_KEY_GAP, Math.min(KEY_GAP, (width - width(keys, 0)) / (keys.size() - 1)));
        double x = Math.max(0, Math.min(left, width - width(keys, gap)));
        double y = top;
        for (Key key : keys) {
            if (x + width(List.of(key), 0) > width + 0.5) {
                x = 0;
                y += LINE;
            }
            painter.key(key.name(), key.colour(), theme, x, y);
            x += width(List.of(key), 0) + gap;
        }
    }

    /** How much more height than one line a legend takes. */
    static double extraHeight(List<Key> keys, double width) {
        return width(keys, LEAST_KEY_GAP) > width + 0.5 ? LINE : 0;
    }

    private static double width(List<Key> keys, double gap) {
        return keys.stream()
                        .mapToDouble(key -> SWATCH + Painter.width(key.name(), Fonts.regular(12)) + gap)
                        .sum()
                - gap;
    }
}
