package mcap.ui.kit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import mcap.draw.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Something on show that can be exported or copied, when there is anything in it.
 *
 * @param ownExport takes the place of the plain export, where more than the picture must be saved
 * @param reveal brings it on show, where its holder shows one of several
 */
public record Exportable(
        String title,
        Supplier<Optional<? extends Picture>> picture,
        @Nullable Runnable ownExport,
        Runnable reveal) {
    /** A part of the window with things to export. */
    public interface Holder {
        List<Exportable> exportables();

        /** What a presentation steps through. It may be more than is on show. */
        default List<Exportable> slides() {
            return exportables();
        }

        /** The index of the slide that a presentation begins with. */
        default int firstSlide() {
            return 0;
        }

        /** What it exports besides single pictures. */
        default List<MenuItem> otherExports() {
            return List.of();
        }
    }

    public Exportable(String title, Supplier<Optional<? extends Picture>> picture) {
        this(title, picture, null);
    }

    public Exportable(String title, Supplier<Optional<? extends Picture>> picture, @Nullable Runnable ownExport) {
        this(title, picture, ownExport, () -> {});
    }

    public String fileName() {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
