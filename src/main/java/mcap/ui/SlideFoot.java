package mcap.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.ui.kit.Controls;

/** The quiet line beneath a slide, with the keys and the page's number. It takes no room while it has neither. */
final class SlideFoot extends HBox {
    private final Label keys = Controls.paragraph("", Styles.TEXT_MUTED);
    private final Label page = Controls.label("", Styles.TEXT_MUTED);

    SlideFoot() {
        keys.setId("slide-keys");
        page.setId("slide-page");
        getChildren().addAll(Controls.spacer(), keys, Controls.spacer(), page);
        setMinSize(0, USE_PREF_SIZE);
        Controls.shownWhen(
                this, keys.textProperty().isNotEmpty().or(page.textProperty().isNotEmpty()));
        // The type grows with the screen, as the slide's does.
        styleProperty()
                .bind(sceneProperty()
                        .flatMap(Scene::widthProperty)
                        .map(width -> "-fx-padding: 0.3em 1.8em 0.7em 1.8em; -fx-font-size: "
                                + Math.max(13, Math.round(width.doubleValue() / 72)) + "px;"));
    }

    /** The slide with this line beneath it. */
    Node beneath(Node slide) {
        return new VBox(Controls.growing(slide), this);
    }

    void showKeys(String text) {
        keys.setText(text);
    }

    /** A single page has no number. */
    void showPage(int index, int pages) {
        page.setText(pages > 1 ? (index + 1) + " of " + pages : "");
    }
}
