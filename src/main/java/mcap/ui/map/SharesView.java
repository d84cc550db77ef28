package mcap.ui.map;

import java.awt.BasicStroke;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import mcap.draw.PaddedPicture;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Option;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.model.PlaceKey;
import mcap.model.Scope;
import mcap.picture.shares.SharesLayout;
import mcap.picture.shares.SharesPicture;
import mcap.replay.Moment;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;

/** The sites' cards as a control: click to select, drag a user to another card to move it by hand, scroll for more. */
public final class SharesView extends PictureView {
    private static final double SWITCH_WIDTH = 140;
    private static final double SCROLL_A_ROW = 14;

    private final WindowState state;
    private final boolean oneCard;
    private final DoubleProperty scroll = new SimpleDoubleProperty();

    /** Where the user that is being dragged would go if it were let go now. */
    private final ObjectProperty<Optional<Option>> target = new SimpleObjectProperty<>(Optional.empty());

    private Optional<PlaceKey> pressed = Optional.empty();

    SharesView(UiContext context) {
        this(context, false);
        setId("shares");
        setFocusTraversable(true);
        setAccessibleHelp("Arrow keys select the next and the previous user");
        setOnKeyPressed(this::press);
        Node hint = Controls.invitation(
                "Who gets what",
                "Press Solve to see how each CAP shares its bandwidth and its processor among its users.");
        hint.setMouseTransparent(true);
        getChildren()
                .add(Controls.shownWhen(hint, state.playback().momentProperty().map(Optional::isEmpty)));
        opacityProperty().bind(state.staleProperty().map(stale -> stale ? 0.3 : 1));
    }

    private SharesView(UiContext context, boolean oneCard) {
        super(context.theme());
        this.oneCard = oneCard;
        state = context.state();
        showing(
                () -> picture().map(shares -> withTarget(whole(shares))),
                state.playback().momentProperty(),
                state.playback().progressProperty(),
                state.selection().keysProperty(),
                scroll,
                target);
        setOnMousePressed(this::press);
        setOnMouseDragged(event -> target.set(optionAt(event)));
        setOnMouseReleased(event -> {
            target.get()
                    .ifPresentOrElse(
                            state.hand()::choose, () -> refusalAt(event).ifPresent(context.dialogs()::notice));
            pressed = Optional.empty();
            target.set(Optional.empty());
        });
        setOnMouseMoved(event -> setCursor(placeAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        setOnScroll(this::scroll);
        state.document().onLoad(() -> scroll.set(0));
        Controls.follow(
                () -> setAccessibleText(PlaceText.describeSelection(state, "Shares")),
                state.selection().keysProperty(),
                state.playback().momentProperty());
        context.exporter().offer(this, this::exportable);
    }

    /** The card of the one CAP that is selected, for the side panel. */
    public static SharesView ofSelectedCap(UiContext context) {
        SharesView card = new SharesView(context, true);
        card.setId("cap-card");
        return card;
    }

    /** The index of the one selected CAP in the result on show. */
    public static Optional<Integer> selectedCap(WindowState state) {
        return state.playback()
                .moment()
                .flatMap(moment -> state.selection()
                        .single()
                        .filter(key -> key.scope() == Scope.CAP)
                        .map(key -> key.indexIn(moment.scenario()))
                        .filter(cap -> cap >= 0));
    }

    /** Where the cards and their rows lie, if there is a result. */
    public Optional<SharesLayout> sharesLayout() {
        double width = designSize().getWidth();
        double height = designSize().getHeight();
        return picture()
                .map(shares -> onlyCap()
                        .map(cap -> shares.layout(cap, width, height))
                        .orElseGet(() -> shares.layout(width, height)));
    }

    Exportable exportable() {
        return new Exportable(
                oneCard ? "Card" : "Shares",
                () -> state.freshMoment()
                        .map(moment -> whole(SharesPicture.of(moment, 1)))
                        .map(picture -> oneCard ? new PaddedPicture(picture) : picture));
    }

    private Optional<Integer> onlyCap() {
        return oneCard ? selectedCap(state) : Optional.empty();
    }

    private Optional<SharesPicture> picture() {
        return state.playback()
                .moment()
                .filter(moment -> !oneCard || onlyCap().isPresent())
                .map(moment -> new SharesPicture(
                        moment,
                        state.playback().progressProperty().get(),
                        state.selection().keys(),
                        (int) scroll.get(),
                        SWITCH_WIDTH));
    }

    private Picture whole(SharesPicture shares) {
        return onlyCap().map(shares::card).orElse(shares);
    }

    private Picture withTarget(Picture picture) {
        return (graphics, width, height, theme) -> {
            picture.paint(graphics, width, height, theme);
            target.get()
                    .flatMap(option -> sharesLayout().flatMap(layout -> layout.cardBounds(option.cap())))
                    .ifPresent(card -> {
                        graphics.setColor(Theme.faded(theme.highlight(), 0.15));
                        graphics.fill(card);
                        graphics.setColor(theme.highlight());
                        graphics.setStroke(new BasicStroke(3));
                        graphics.draw(card);
                    });
        };
    }

    private void press(MouseEvent event) {
        if (!oneCard) {
            requestFocus();
        }
        Optional<PlaceKey> hit = placeAt(event).filter(key -> key.indexIn(state.scenario()) >= 0);
        pressed = hit.filter(key -> key.scope() == Scope.USER && event.getButton() == MouseButton.PRIMARY && !oneCard);
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (event.isShiftDown() || event.isShortcutDown()) {
            hit.ifPresent(state.selection()::toggle);
        } else if (hit.isPresent() || !oneCard) {
            state.selection().set(hit.stream().toList());
        }
    }

    /** A user in the cloud stays there when it changes its CAP. A closed CAP takes nobody. */
    private Optional<Option> optionAt(MouseEvent event) {
        Optional<Moment> moment = state.freshMoment().filter(Moment::isOnPath);
        Optional<Integer> site = sharesLayout().flatMap(layout -> layout.siteAt(event.getX(), event.getY()));
        int user = moment.flatMap(now -> pressed.map(key -> key.indexIn(now.scenario())))
                .orElse(-1);
        if (user < 0 || site.isEmpty() || event.isStillSincePress()) {
            return Optional.empty();
        }
        Strategy present = moment.orElseThrow().outcome().profile().get(user);
        Tier tier = present.tier() == Tier.CLOUD ? Tier.CLOUD : Tier.CAP;
        return moment.orElseThrow().game().options(user).stream()
                .filter(option -> option.cap() == site.get()
                        && option.cap() != present.cap()
                        && (option.isLocal() || option.tier() == tier))
                .findFirst();
    }

    /** Why the user that was let go over another card stays where it was. */
    private Optional<String> refusalAt(MouseEvent event) {
        return pressed.filter(key -> !event.isStillSincePress())
                .flatMap(key -> sharesLayout()
                        .flatMap(layout -> layout.siteAt(event.getX(), event.getY()))
                        .flatMap(site -> state.hand().refusal(key, site)));
    }

    private Optional<PlaceKey> placeAt(MouseEvent event) {
        return sharesLayout()
                .flatMap(layout -> layout.placeAt(
                        (event.getX() - snappedLeftInset()) / zoom(), (event.getY() - snappedTopInset()) / zoom()));
    }

    private void scroll(ScrollEvent event) {
        int hidden = sharesLayout().map(SharesLayout::hiddenRows).orElse(0);
        scroll.set(Math.max(0, Math.min(hidden, scroll.get() - event.getDeltaY() / SCROLL_A_ROW)));
    }

    private void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case N, DOWN, RIGHT -> state.selection().cycle(1);
            case P, UP, LEFT -> state.selection().cycle(-1);
            case ESCAPE -> {
                pressed = Optional.empty();
                target.set(Optional.empty());
                state.selection().clear();
            }
            case DELETE, BACK_SPACE -> state.selection().delete();
            case SPACE ->
                state.freshMoment().ifPresent(moment -> state.playback().togglePlay());
            default -> {
                return;
            }
        }
        event.consume();
    }
}
