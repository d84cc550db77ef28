package mcap.picture.shares;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.game.Strategy;
import mcap.model.PlaceKey;
import mcap.model.Scope;
import mcap.replay.Moment;

/** Decides which sites get a card in the available space, and where their rows are. */
public final class SharesLayout {
    private static final double GAP = 8;
    private static final double LEAST_PITCH = 14;
    private static final double MOST_PITCH = 28;
    private static final double LEAST_CARD = 185;
    private static final double EASY_CARD = 250;
    private static final double MOST_CARD = 460;
    private static final double DEVICES = 112;
    private static final double LARGEST_SCALE = 1.7;

    /** Cards go into a second band only if each still has room for this many users, or for all of its own. */
    private static final int ROWS_IN_A_BAND = 10;

    private final Moment moment;
    private final Set<PlaceKey> selected;
    private final double scale;
    private final double pitch;
    private final List<PlacedCard> cards = new ArrayList<>();

    record PlacedCard(SiteCard card, Rectangle2D box, List<SiteCard.CardRow> rows) {}

    /** @param only the one CAP to show, or empty for the devices and as many CAPs as fit */
    SharesLayout(SharesPicture picture, Optional<Integer> only, Rectangle2D area) {
        moment = picture.moment();
        selected = picture.selected();
        scale = only.isPresent() ? 1 : scaleFor(area);
        Rectangle2D room = new Rectangle2D.Double(
                area.getX() / scale, area.getY() / scale, area.getWidth() / scale, area.getHeight() / scale);
        List<Integer> sites = new ArrayList<>();
        List<Rectangle2D> boxes = new ArrayList<>();
        if (only.isPresent()) {
            sites.add(only.get());
            boxes.add(room);
        } else {
            arrange(room, sites, boxes);
        }
        List<SiteCard> shown = sites.stream()
                .map(site -> SiteCard.of(moment, site, picture.progress()))
                .toList();
        // A long list of devices is cut short, so that it does not shrink the CAPs' rows, which matter more.
        pitch = Math.max(
                LEAST_PITCH,
                IntStream.range(0, shown.size())
                        .mapToDouble(n -> Math.max(
                                shown.get(n).isDevices() ? 18 : 0,
                                (boxes.get(n).getHeight() - SiteCard.HEADER - SiteCard.FOOTER)
                                        / Math.max(1, shown.get(n).users().size())))
                        .reduce(MOST_PITCH, Math::min));
        for (int n = 0; n < shown.size(); n++) {
            cards.add(new PlacedCard(
                    shown.get(n),
                    boxes.get(n),
                    shown.get(n).rows(boxes.get(n), pitch, picture.scroll(), this::isSelected)));
        }
    }

    /** A scale at which three CAPs always fit. If there is spare room, the text is enlarged. */
    private double scaleFor(Rectangle2D area) {
        int caps = Math.min(3, moment.game().capCount());
        double shrunk = area.getWidth() / (DEVICES + caps * (LEAST_CARD + GAP) + 1);
        double grown = Math.min(
                area.getWidth() / (DEVICES + Math.max(2, caps) * (EASY_CARD + GAP)),
                area.getHeight() / Math.max(240, Math.min(340, SiteCard.HEADER + 20 * usualRows())));
        return Math.max(0.05, Math.min(shrunk, Math.max(1, Math.min(LARGEST_SCALE, grown))));
    }

    /**
     * An estimate of the rows in a card. The layout uses this instead of the present number of users, so that the cards
     * keep their places from step to step.
     */
    private double usualRows() {
        return 2 + 1.3 * moment.game().userCount() / Math.max(1, moment.game().capCount());
    }

    private void arrange(Rectangle2D room, List<Integer> sites, List<Rectangle2D> boxes) {
        int caps = moment.game().capCount();
        double devices = Math.max(DEVICES, Math.min(150, room.getWidth() - Math.min(3, caps) * (EASY_CARD + GAP)));
        double rest = room.getWidth() - devices;
        int bands = bands(room, Math.min(ROWS_IN_A_BAND, usualRows()));
        int columns = (int) Math.max(1, rest / (LEAST_CARD + GAP));
        if (caps > columns * bands) {
            // Not all CAPs fit anyway, so show fewer and larger cards. The slowest CAPs have many users to list.
            bands = bands(room, 1.6 * ROWS_IN_A_BAND);
            columns = Math.max(Math.min(3, columns), (int) (rest / (EASY_CARD + GAP)));
        }
        List<Integer> shown = choose(columns * bands);
        bands = Math.max(1, (shown.size() + columns - 1) / columns);
        columns = Math.max(1, (shown.size() + bands - 1) / bands);
        double width = Math.min(MOST_CARD, rest / columns - GAP);
        double height = (room.getHeight() + GAP) / bands - GAP;
        sites.add(Strategy.NO_CAP);
        boxes.add(new Rectangle2D.Double(room.getX(), room.getY(), devices, room.getHeight()));
        for (int n = 0; n < shown.size(); n++) {
            sites.add(shown.get(n));
            boxes.add(new Rectangle2D.Double(
                    room.getX() + devices + GAP + n % columns * (width + GAP),
                    room.getY() + Math.floorDiv(n, columns) * (height + GAP),
                    width,
                    height));
        }
    }

    private static int bands(Rectangle2D room, double rows) {
        return (int)
                Math.max(1, (room.getHeight() + GAP) / (SiteCard.HEADER + SiteCard.FOOTER + GAP + rows * LEAST_PITCH));
    }

    /** Chooses the CAPs to show, in this priority: those of the move, the slowest, the selected, the next slowest. */
    private List<Integer> choose(int most) {
        List<Integer> bySlowness = IntStream.range(0, moment.game().capCount())
                .boxed()
                .sorted(Comparator.comparing(moment.outcome().capTimes()::get).reversed())
                .toList();
        Stream<Integer> ofMoves = moment.step().stream()
                .flatMap(step -> step.moves().stream())
                .flatMap(move -> Stream.of(move.to().cap(), move.from().cap()));
        Stream<Integer> picked = Stream.concat(
                bySlowness.stream().filter(this::isSelectedSite),
                IntStream.range(0, moment.game().userCount())
                        .filter(this::isSelected)
                        .mapToObj(user -> moment.outcome().profile().get(user).cap()));
        Stream<Integer> slowest = bySlowness.stream().limit(1);
        return Stream.of(ofMoves, slowest, picked, bySlowness.stream())
                .flatMap(caps -> caps)
                .filter(cap -> cap != Strategy.NO_CAP)
                .distinct()
                .limit(most)
                .sorted()
                .toList();
    }

    /** The user or the CAP under a point. */
    public Optional<PlaceKey> placeAt(double x, double y) {
        return cardAt(x, y)
                .flatMap(placed -> placed.rows().stream()
                        .filter(row -> row.box().contains(x / scale, y / scale))
                        .findFirst()
                        .map(row -> new PlaceKey(Scope.USER, moment.game().userId(row.user())))
                        .or(() -> Optional.of(placed.card())
                                .filter(card -> !card.isDevices())
                                .map(card ->
                                        PlaceKey.of(moment.scenario().caps().get(card.site())))));
    }

    /** The index of the CAP whose card is under a point, or {@link Strategy#NO_CAP} for that of the devices. */
    public Optional<Integer> siteAt(double x, double y) {
        return cardAt(x, y).map(placed -> placed.card().site());
    }

    /** The sites that have a card. */
    public List<Integer> sites() {
        return cards.stream().map(placed -> placed.card().site()).toList();
    }

    public Optional<Rectangle2D> cardBounds(int site) {
        return card(site).map(placed -> scaled(placed.box()));
    }

    /** Where a user's row is in a site's card, if it is visible. */
    public Optional<Rectangle2D> rowBounds(int site, int user) {
        return row(site, user).map(this::scaled);
    }

    /** The most rows that any card has no room for. */
    public int hiddenRows() {
        return cards.stream()
                .mapToInt(placed -> placed.card().users().size() - placed.rows().size())
                .max()
                .orElse(0);
    }

    Optional<PlacedCard> card(int site) {
        return cards.stream().filter(placed -> placed.card().site() == site).findFirst();
    }

    Optional<Rectangle2D> row(int site, int user) {
        return card(site)
                .flatMap(placed ->
                        placed.rows().stream().filter(row -> row.user() == user).findFirst())
                .map(SiteCard.CardRow::box);
    }

    List<PlacedCard> cards() {
        return cards;
    }

    double scale() {
        return scale;
    }

    double pitch() {
        return pitch;
    }

    boolean isSelected(int user) {
        return selected.contains(new PlaceKey(Scope.USER, moment.game().userId(user)));
    }

    boolean isSelectedSite(int site) {
        return site != Strategy.NO_CAP
                && selected.contains(PlaceKey.of(moment.scenario().caps().get(site)));
    }

    private Optional<PlacedCard> cardAt(double x, double y) {
        return cards.stream()
                .filter(placed -> placed.box().contains(x / scale, y / scale))
                .findFirst();
    }

    private Rectangle2D scaled(Rectangle2D box) {
        return new Rectangle2D.Double(
                scale * box.getX(), scale * box.getY(), scale * box.getWidth(), scale * box.getHeight());
    }
}
