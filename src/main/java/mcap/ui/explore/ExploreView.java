package mcap.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.model.Scope;
import mcap.picture.run.RunExport;
import mcap.replay.Moment;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Overflow;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;
import mcap.ui.map.MapView;
import mcap.ui.map.RunPane;
import mcap.ui.table.EditableTable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What does each user do, and why? The map, the playback, the tables and the side panel. */
public final class ExploreView extends BorderPane implements Exportable.Holder {
    private static final String ROUNDS = "Rounds";

    /** The room that the chart of the rounds takes from the map while it is on show. */
    private static final double CHART_HEIGHT = 270;

    private static final double STRIP_HEIGHT = 34;
    private static final double LEAST_MAP_WIDTH = 440;
    private static final double LEAST_SIDE_WIDTH = 260;

    /** Below this width the tables' tabs are set more tightly. */
    private static final double ROOM_FOR_TABS = 580;

    private final UiContext context;
    private final RunPane run;
    private final SidePanel side;
    private final ObjectProperty<String> shownTab = new SimpleObjectProperty<>("");
    private final Tabs<String> tabs = new Tabs<>(shownTab);
    private final BooleanProperty folded = new SimpleBooleanProperty();
    private final PanelSplit tablesSplit;
    private final PanelSplit sideSplit;

    public ExploreView(UiContext context) {
        this.context = context;
        run = new RunPane(context);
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
        VBox above = new VBox(Controls.growing(run), new PlayerBar(context.state()));
        above.setMinHeight(300);
        tablesSplit = new PanelSplit(Orientation.VERTICAL, above, foldingTables(), height -> 0.3 * height);
        tablesSplit.setMinWidth(LEAST_MAP_WIDTH / 2);
        side.setMinWidth(LEAST_SIDE_WIDTH);
        sideSplit = new PanelSplit(
                Orientation.HORIZONTAL,
                tablesSplit,
                side,
                width -> Math.min(Math.max(LEAST_SIDE_WIDTH, width - 480), Math.max(340, Math.min(560, 0.3 * width))));
        Controls.follow(
                () -> tablesSplit.limitSize(height -> folded.get()
                        ? STRIP_HEIGHT
                        : Math.max(height, shownTab.get().equals(ROUNDS) ? CHART_HEIGHT : 0)),
                shownTab,
                folded);
        setCenter(sideSplit);
    }

    /** The width that this view needs where so much of it is in sight: the map is never wider than that. */
    public static double leastWidth(double inSight) {
        return Math.min(LEAST_MAP_WIDTH, inSight - 12) + LEAST_SIDE_WIDTH;
    }

    /** The side panel's part of the width as the user dragged it, or 0 for the usual width. */
    public DoubleProperty sideShareProperty() {
        return sideSplit.shareProperty();
    }

    /** The tables' part of the height as the user dragged it, or 0 for the usual height. */
    public DoubleProperty tablesShareProperty() {
        return tablesSplit.shareProperty();
    }

    public BooleanProperty tablesFoldedProperty() {
        return folded;
    }

    /** A table is the slowest thing to build, so the window asks for it once the map is on screen. */
    public void showTables() {
        shownTab.set("Users");
    }

    public MapView map() {
        return run.map();
    }

    @Override
    public List<Exportable> exportables() {
        List<Exportable> all = new ArrayList<>(run.exportables());
        all.addAll(side.exportables());
        all.addAll(tabs.exportables());
        return all;
    }

    @Override
    public List<MenuItem> otherExports() {
        List<MenuItem> items = new ArrayList<>(List.of(
                new SeparatorMenuItem(),
                runExport("The run as a web page…", context.exporter()::page),
                runExport("The run as an animated GIF…", context.exporter()::animation),
                runExport("The run as one PNG a step…", context.exporter()::stills)));
        items.addAll(tabs.otherExports());
        return items;
    }

    private MenuItem runExport(String text, Consumer<RunExport> export) {
        Optional<Moment> moment = context.state().freshMoment();
        MenuItem item = Controls.item(
                text,
                () -> moment.ifPresent(now -> export.accept(new RunExport(
                        now.run(),
                        context.state().search(),
                        context.state().displayProperty().get()))));
        item.setDisable(moment.isEmpty());
        return item;
    }

    /** Folded, only the tabs remain, and a click on one brings its page back. */
    private Node foldingTables() {
        Button fold = Controls.iconButton(
                "fold-tables",
                Feather.CHEVRONS_DOWN,
                "Fold the tables away, or bring them back",
                () -> folded.set(!folded.get()));
        fold.graphicProperty()
                .bind(folded.map(away -> new FontIcon(away ? Feather.CHEVRONS_UP : Feather.CHEVRONS_DOWN)));
        HBox strip = tabs.strip();
        strip.addEventHandler(ActionEvent.ACTION, event -> folded.set(false));
        strip.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> folded.set(false));
        VBox below = new VBox(
                Controls.styled(new HBox(Controls.growing(Overflow.sideways(strip)), fold), "ruled"),
                Controls.shownWhen(tabs.page(), folded.not()));
        Controls.narrowBelow(ROOM_FOR_TABS, Controls.styled(below, "tables"));
        below.setMinHeight(STRIP_HEIGHT);
        below.maxHeightProperty().bind(folded.map(away -> away ? STRIP_HEIGHT : Double.MAX_VALUE));
        return below;
    }

    private void addTab(String label, String help, Supplier<Node> content) {
        tabs.add(label, label, help, content);
    }
}
