package mcap.ui.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A strip of tabs and their pages. A page is built when first shown, and does no layout while hidden. */
public final class Tabs<K> implements Exportable.Holder {
    private final HBox strip = Controls.styled(new HBox(), "tab-strip");
    private final StackPane page = Controls.growing(new StackPane());
    private final ToggleGroup group = new ToggleGroup();
    private final Map<K, Node> built = new HashMap<>();
    private final ObjectProperty<K> shown;

    public Tabs(ObjectProperty<K> shown) {
        this.shown = shown;
        page.setMinSize(0, 0);
    }

    /** The tab's id is {@code tab-} and its label in lower case, with hyphens for spaces. */
    public void add(K key, String label, String help, Supplier<? extends Node> content) {
        RadioButton tab = Controls.explained(new RadioButton(label), help);
        tab.getStyleClass().setAll("tab-button");
        tab.setId("tab-" + label.toLowerCase(Locale.ROOT).replace(' ', '-').replace("?", ""));
        tab.setAccessibleRole(AccessibleRole.TAB_ITEM);
        tab.setMinWidth(Region.USE_PREF_SIZE);
        tab.setMaxHeight(Double.MAX_VALUE);
        tab.setToggleGroup(group);
        tab.selectedProperty().subscribe(selected -> {
            if (selected) {
                shown.set(key);
            }
        });
        strip.getChildren().add(tab);
        shown.subscribe(now -> {
            if (key.equals(now)) {
                tab.setSelected(true);
                page.getChildren().setAll(built.computeIfAbsent(key, missing -> content.get()));
            }
        });
    }

    public HBox strip() {
        return strip;
    }

    public StackPane page() {
        return page;
    }

    @Override
    public List<Exportable> exportables() {
        return holder().map(Exportable.Holder::exportables).orElse(List.of());
    }

    @Override
    public List<MenuItem> otherExports() {
        return holder().map(Exportable.Holder::otherExports).orElse(List.of());
    }

    private Optional<Exportable.Holder> holder() {
        return page.getChildren().stream()
                .filter(Exportable.Holder.class::isInstance)
                .map(Exportable.Holder.class::cast)
                .findFirst();
    }

    /** The strip above the page. */
    public VBox stacked() {
        return new VBox(Controls.styled(strip, "ruled"), page);
    }

    @Override
    public List<Exportable> slides() {
        return holder().map(Exportable.Holder::slides).orElse(List.of());
    }

    @Override
    public int firstSlide() {
        return holder().map(Exportable.Holder::firstSlide).orElse(0);
    }
}
