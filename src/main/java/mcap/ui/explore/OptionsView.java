package mcap.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import mcap.chart.Picture;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.kit.Exhibit;
import mcap.ui.kit.PictureView;
import mcap.ui.picture.DrawBars;
import mcap.ui.picture.Hint;
import mcap.ui.picture.OptionBars;
import mcap.ui.picture.Padded;
import mcap.ui.state.Choices;
import mcap.ui.state.Workbench;

/** Why the user in focus does what it does. Clicking an option, or Enter on it, moves the user there by hand. */
final class OptionsView extends PictureView {
    private final Workbench bench;
    private final IntegerProperty pointed = new SimpleIntegerProperty(-1);

    /** Pricing the options takes the whole profile, so it is done once a moment and not on every move of the pointer. */
    private final ObjectBinding<Optional<OptionBars>> priced;

    OptionsView(Desk desk) {
        super(desk.theme());
        bench = desk.bench();
        priced =
                Bindings.createObjectBinding(this::price, bench.playback().momentProperty(), bench.focusUserProperty());
        setId("options");
        designedFor(SidePanel.DESIGN_WIDTH, 190);
        setFocusTraversable(true);
        showing(
                () -> picture().map(this::withPointer),
                bench.playback().momentProperty(),
                bench.focusUserProperty(),
                pointed);
        setOnMouseMoved(event -> pointed.set(rowAt(event.getY())));
        setOnMouseExited(event -> pointed.set(-1));
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                choose(rowAt(event.getY()));
            }
        });
        setOnKeyPressed(this::press);
        cursorProperty().bind(pointed.map(row -> row.intValue() >= 0 ? Cursor.HAND : Cursor.DEFAULT));
        focusedProperty().subscribe((was, focused) -> pointed.set(focused ? 0 : -1));
        Controls.follow(
                () -> setAccessibleText(describe()),
                bench.playback().momentProperty(),
                bench.focusUserProperty(),
                pointed);
        Tooltip details = Controls.tooltip("");
        pointed.subscribe(row -> {
            details.hide();
            if (row.intValue() >= 0) {
                details.setText(describe());
                Tooltip.install(this, details);
            } else {
                Tooltip.uninstall(this, details);
            }
        });
        desk.exporter().offer(this, this::exhibit);
    }

    Exhibit exhibit() {
        return new Exhibit(
                "Option bars",
                () -> bench.freshMoment()
                        .flatMap(now -> picture())
                        .filter(picture -> !(picture instanceof Hint))
                        .map(Padded::new));
    }

    private Optional<Picture> picture() {
        return bench.playback().moment().map(moment -> {
            Optional<OptionBars> bars = bars();
            if (bars.isPresent()) {
                return bars.get();
            }
            return switch (moment.phase()) {
                case RELAX ->
                    new Hint(
                            "First, an easier problem",
                            "Choosing one option for every user is hard. If users may split their tasks, a solver finds the best splits at once. A thicker link on the map is a likelier choice.");
                case ROUND -> new DrawBars(moment);
                case START, IMPROVE, SETTLE ->
                    moment.asking()
                            ? new Hint(
                                    "Your guess",
                                    "Select the user that you think will move, then click the option that it will take. Step forward to give up.")
                            : new Hint(
                                    "What could a user do?",
                                    "Select a user on the map to see its own cost under each option. Click an option to move it there yourself.");
            };
        });
    }

    private Optional<OptionBars> bars() {
        return priced.get();
    }

    private Optional<OptionBars> price() {
        int user = bench.focusUserProperty().get();
        return bench.playback()
                .moment()
                .filter(moment ->
                        moment.isOnPath() && user >= 0 && user < moment.game().userCount())
                .map(moment -> new OptionBars(moment, user));
    }

    private Picture withPointer(Picture picture) {
        return (graphics, width, height, theme) -> {
            if (picture instanceof OptionBars bars
                    && pointed.get() >= 0
                    && pointed.get() < bars.rows(height).size()) {
                graphics.setColor(theme.grid());
                graphics.fill(bars.rowBounds(pointed.get(), width, height));
            }
            picture.paint(graphics, width, height, theme);
        };
    }

    private void press(KeyEvent event) {
        int rows = Math.max(1, rows().size());
        switch (event.getCode()) {
            case DOWN -> pointed.set(Math.floorMod(pointed.get() + 1, rows));
            case UP -> pointed.set(Math.floorMod(pointed.get() - 1, rows));
            case N -> bench.selection().cycle(1);
            case P -> bench.selection().cycle(-1);
            case ENTER, SPACE -> choose(pointed.get());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void choose(int row) {
        List<Choices.Choice> rows = rows();
        if (bench.freshMoment().isPresent() && row >= 0 && row < rows.size()) {
            bench.hand().choose(rows.get(row).option());
        }
    }

    private String describe() {
        List<Choices.Choice> rows = rows();
        int row = pointed.get();
        List<Choices.Choice> spoken = row >= 0 && row < rows.size() ? List.of(rows.get(row)) : rows;
        return bars().map(bars -> spoken.stream().map(bars::describe).collect(Collectors.joining("; ")))
                .orElse("Select a user to see its options");
    }

    private int rowAt(double y) {
        return bars().map(bars -> IntStream.range(0, bars.rows(innerHeight()).size())
                        .filter(row ->
                                bars.rowBounds(row, 1, innerHeight()).contains(0, (y - snappedTopInset()) / zoom()))
                        .findFirst()
                        .orElse(-1))
                .orElse(-1);
    }

    private List<Choices.Choice> rows() {
        return bars().map(bars -> bars.rows(innerHeight())).orElse(List.of());
    }

    private double innerHeight() {
        return (getHeight() - snappedTopInset() - snappedBottomInset()) / zoom();
    }
}
