package mcap.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import mcap.draw.HintPicture;
import mcap.draw.PaddedPicture;
import mcap.draw.Picture;
import mcap.picture.panel.MoverBars;
import mcap.picture.panel.OptionBars;
import mcap.picture.panel.TrialBars;
import mcap.replay.OptionCosts;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;

/** Why the user in focus does what it does. Clicking an option, or Enter on it, moves the user there by hand. */
final class OptionsView extends PictureView {
    private final WindowState state;
    private final IntegerProperty pointed = new SimpleIntegerProperty(-1);

    /** Pricing the options takes the whole profile, so it is done once a moment and not on every move of the pointer. */
    private final ObjectBinding<Optional<OptionBars>> priced;

    OptionsView(UiContext context) {
        super(context.theme());
        state = context.state();
        priced =
                Bindings.createObjectBinding(this::price, state.playback().momentProperty(), state.focusUserProperty());
        setId("options");
        designedFor(SidePanel.DESIGN_WIDTH, 190);
        setFocusTraversable(true);
        showing(
                () -> picture().map(this::withPointer),
                state.playback().momentProperty(),
                state.focusUserProperty(),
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
                state.playback().momentProperty(),
                state.focusUserProperty(),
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
        context.exporter().offer(this, this::exportable);
    }

    Exportable exportable() {
        return new Exportable(
                "Option bars",
                () -> state.freshMoment()
                        .flatMap(now -> picture())
                        .filter(picture -> !(picture instanceof HintPicture))
                        .map(PaddedPicture::new));
    }

    private Optional<Picture> picture() {
        return state.playback().moment().map(moment -> {
            Optional<OptionBars> bars = bars();
            if (bars.isPresent()) {
                return bars.get();
            }
            Optional<MoverBars> movers = MoverBars.of(moment);
            if (movers.isPresent()) {
                return movers.get();
            }
            return switch (moment.phase()) {
                case RELAX ->
                    new HintPicture(
                            "First, an easier problem",
                            "Choosing one option for every user is hard. If users may split their tasks, the best splits are easy to find. A thicker link is a likelier choice.");
                case TRIALS -> new TrialBars(moment);
                case START, IMPROVE, SETTLE, UNSETTLED ->
                    moment.asking()
                            ? new HintPicture(
                                    "Your guess",
                                    "Click the user that will move, then the option that it will take. Step forward to give up.")
                            : new HintPicture(
                                    "What could a user do?",
                                    "Click a user to see its own cost under each option. Click an option to move it there.");
            };
        });
    }

    private Optional<OptionBars> bars() {
        return priced.get();
    }

    private Optional<OptionBars> price() {
        int user = state.focusUserProperty().get();
        return state.playback()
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
            case N -> state.selection().cycle(1);
            case P -> state.selection().cycle(-1);
            case ENTER, SPACE -> choose(pointed.get());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void choose(int row) {
        List<OptionCosts.Choice> rows = rows();
        if (state.freshMoment().isPresent() && row >= 0 && row < rows.size()) {
            state.hand().choose(rows.get(row).option());
        }
    }

    private String describe() {
        List<OptionCosts.Choice> rows = rows();
        int row = pointed.get();
        List<OptionCosts.Choice> spoken = row >= 0 && row < rows.size() ? List.of(rows.get(row)) : rows;
        return bars().map(bars -> spoken.stream().map(bars::describe).collect(Collectors.joining("; ")))
                .or(() -> state.playback().moment().flatMap(MoverBars::of).map(MoverBars::describe))
                .orElse("Select a user to see its options");
    }

    private int rowAt(double y) {
        return bars().map(bars -> bars.rowAt((y - snappedTopInset()) / zoom(), innerHeight()))
                .orElse(-1);
    }

    private List<OptionCosts.Choice> rows() {
        return bars().map(bars -> bars.rows(innerHeight())).orElse(List.of());
    }

    private double innerHeight() {
        return (getHeight() - snappedTopInset() - snappedBottomInset()) / zoom();
    }
}
