package mcap.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import mcap.chart.Picture;
import mcap.model.Numbers;
import mcap.model.Scope;
import mcap.picture.Slide;
import mcap.replay.Moment;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;
import mcap.ui.map.MapView;
import mcap.ui.state.ScenarioEdits;
import mcap.ui.state.WindowState;
import mcap.ui.table.EditableTable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What does each user do, and why? The map, the playback, the tables and the side panel. */
public final class ExploreView extends BorderPane implements Exportable.Holder {
    private static final String ROUNDS = "Rounds";

    /** The room that the chart of the rounds takes from the map while it is on show. */
    private static final double CHART_HEIGHT = 270;

    private final UiContext context;
    private final MapView map;
    private final SidePanel side;
    private final ObjectProperty<String> shownTab = new SimpleObjectProperty<>("");
    private final Tabs<String> tabs = new Tabs<>(shownTab);

    private double usualDivider;

    public ExploreView(UiContext context) {
        this.context = context;
        map = new MapView(context);
        side = new SidePanel(context);
        addTab("Users", "Each user's task, device and weights", () -> EditableTable.ofPlaces(context, Scope.USER));
        addTab(
                "CAPs",
                "What each computing access point has to share",
                () -> EditableTable.ofPlaces(context, Scope.CAP));
        addTab("Channels", "The link between each user and each CAP", () -> EditableTable.ofChannels(context));
        addTab("Cloud and radio", "What holds for everyone", () -> EditableTable.ofEnvironment(context));
        addTab("What if", "Sliders, and a baseline to compare with", () -> new WhatIfPanel(context));
        addTab("Play", "Choose the moves yourself, or predict them", () -> new PlayPanel(context));
        addTab(ROUNDS, "The same users with fresh tasks, round after round", () -> new RoundsPanel(context));
        VBox above = new VBox(pinnedNotice(context.state()), Controls.growing(map), new PlayerBar(context.state()));
        VBox below = tabs.stacked();
        above.setMinHeight(260);
        below.setMinHeight(36);
        SplitPane split = new SplitPane(above, below);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.67);
        split.setMinWidth(0);
        shownTab.subscribe((was, now) -> {
            if (now.equals(ROUNDS)) {
                usualDivider = split.getDividerPositions()[0];
                split.setDividerPositions(Math.min(usualDivider, 1 - CHART_HEIGHT / split.getHeight()));
            } else if (was.equals(ROUNDS)) {
                split.setDividerPositions(usualDivider);
            }
        });
        side.prefWidthProperty()
                .bind(widthProperty()
                        .map(width -> Math.rint(Math.max(370, Math.min(560, 0.31 * width.doubleValue())))));
        setCenter(split);
        setRight(side);
    }

    /** A table is the slowest thing to build, so the window asks for it once the map is on screen. */
    public void showTables() {
        shownTab.set("Users");
    }

    public MapView map() {
        return map;
    }

    @Override
    public List<Exportable> exportables() {
        List<Exportable> all = new ArrayList<>(List.of(map.exportable()));
        all.addAll(side.exportables());
        all.addAll(tabs.exportables());
        return all;
    }

    @Override
    public List<MenuItem> otherExports() {
        return List.of(
                new SeparatorMenuItem(),
                runExport("The run as an animated GIF…", context.exporter()::animation),
                runExport("The run as one PNG a step…", context.exporter()::stills));
    }

    private MenuItem runExport(String text, Consumer<List<Picture>> export) {
        Optional<Moment> moment = context.state().freshMoment();
        MenuItem item = Controls.item(
                text,
                () -> moment.ifPresent(now ->
                        export.accept(Slide.steps(now.run(), context.state().search()))));
        item.setDisable(moment.isEmpty());
        return item;
    }

    private void addTab(String label, String help, Supplier<Node> content) {
        tabs.add(label, label, help, content);
    }

    private static Node pinnedNotice(WindowState state) {
        ObservableValue<Long> pinned = state.document().scenarioProperty().map(ScenarioEdits::pinnedLinks);
        Label text = new Label();
        text.textProperty()
                .bind(pinned.map(count -> Numbers.count(count, "channel")
                        + (count == 1
                                ? " is pinned: dragging does not change it."
                                : " are pinned: dragging does not change them.")));
        text.setGraphic(new FontIcon(Feather.LOCK));
        Button unpin = Controls.button(
                "unpin",
                "Unpin",
                "Let every channel follow the distance on the map",
                () -> state.document().edit(ScenarioEdits::unpin));
        return Controls.shownWhen(
                Controls.styled(Controls.row(text, Controls.styled(unpin, Styles.SMALL)), "notice"),
                pinned.map(count -> count > 0));
    }
}
