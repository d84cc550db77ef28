package mcap.picture.run;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mcap.draw.Fonts;
import mcap.draw.HintPicture;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.model.PlaceKey;
import mcap.model.Scope;
import mcap.picture.Crowding;
import mcap.picture.map.MapPicture;
import mcap.picture.panel.HeadlineNumbers;
import mcap.picture.panel.MoverBars;
import mcap.picture.panel.OptionBars;
import mcap.picture.panel.ProbabilityBars;
import mcap.picture.panel.TimeBars;
import mcap.picture.panel.TrialBars;
import mcap.picture.panel.WorkingPicture;
import mcap.picture.shares.SharesPicture;
import mcap.replay.Caption;
import mcap.replay.Moment;
import mcap.replay.Phase;
import mcap.replay.Working;
import mcap.solve.Solution;

/** One moment as a whole slide, with its caption: what is presented, and each frame of an exported run. */
public record Slide(Moment moment, double progress, Optional<Solution.Searched> search, RunDisplay display, Focus focus)
        implements Picture {
    /** The slide is laid out at this size or a little more, then scaled, so its type is large on any screen. */
    private static final double LEAST_WIDTH = 1000;

    private static final double LEAST_HEIGHT = 562;
    private static final double PANEL = 360;
    private static final double CAPTION = 92;
    private static final double PAD = 16;
    private static final double NUMBERS = 64;
    private static final int CAPTION_TYPE = 20;

    public Slide(Moment moment, double progress, Optional<Solution.Searched> search, RunDisplay display) {
        this(moment, progress, search, display, new Focus(moment.focusUser(), false, Optional.empty(), ""));
    }

    /**
     * What a presenter points at.
     *
     * @param user the user whose options are on show, or -1
     * @param working whether that user's working takes the place of the map
     * @param worked the option to work out; empty for the one that the user has
     * @param verdict what came of the class's guess, or nothing
     */
    public record Focus(int user, boolean working, Optional<Strategy> worked, String verdict) {}

    /** The slide's size before it is scaled. The stage is the part that holds the map. */
    private record Sheet(double scale, double width, double height) {
        double stageWidth() {
            return width - PANEL - 2 * PAD;
        }

        double stageHeight() {
            return height - CAPTION;
        }

        Rectangle2D side() {
            return new Rectangle2D.Double(stageWidth() + PAD, PAD, PANEL, stageHeight() - PAD - 8);
        }
    }

    @Override
    public void paint(Graphics2D graphics, double fullWidth, double fullHeight, Theme theme) {
        Sheet sheet = sheet(fullWidth, fullHeight);
        double left = sheet.stageWidth();
        double bottom = sheet.stageHeight();
        graphics.scale(sheet.scale(), sheet.scale());
        Painter painter = new Painter(graphics);
        if (focus.working()) {
            painter.box(0, 0, left, bottom, theme.background());
            painter.inset(working(), theme, PAD, 10, left - 2 * PAD, bottom - 16);
        } else {
            painter.inset(display == RunDisplay.MAP ? map() : shares(), theme, 0, 0, left, bottom);
        }
        painter.box(left, 0, sheet.width() - left, sheet.height(), theme.background());
        painter.box(0, bottom, sheet.width(), CAPTION, theme.background());
        painter.box(left, 0, 1, bottom, theme.neutral());
        painter.box(0, bottom, sheet.width(), 1, theme.neutral());
        Rectangle2D side = sheet.side();
        painter.inset(this::paintSide, theme, side.getX(), side.getY(), side.getWidth(), side.getHeight());
        paintCaption(painter, theme, bottom, sheet.width());
        graphics.scale(1 / sheet.scale(), 1 / sheet.scale());
    }

    /** The user under a point of a slide of this size. */
    public Optional<PlaceKey> userAt(double x, double y, double width, double height) {
        Sheet sheet = sheet(width, height);
        double right = x / sheet.scale();
        double down = y / sheet.scale();
        if (focus.working() || right > sheet.stageWidth() || down > sheet.stageHeight()) {
            return Optional.empty();
        }
        return (display == RunDisplay.MAP
                        ? map().layout(sheet.stageWidth(), sheet.stageHeight())
                                .placeAt(right, down)
                                .map(PlaceKey::of)
                        : shares().layout(sheet.stageWidth(), sheet.stageHeight())
                                .placeAt(right, down))
                .filter(key -> key.scope() == Scope.USER);
    }

    /** The option under a point of a slide of this size. */
    public Optional<Option> optionAt(double x, double y, double width, double height) {
        Sheet sheet = sheet(width, height);
        Rectangle2D side = sheet.side();
        return optionBars()
                .filter(bars -> x / sheet.scale() >= side.getX())
                .map(bars ->
                        bars.rowAt(y / sheet.scale() - side.getY() - NUMBERS, reasonHeight(bars, side.getHeight())))
                .flatMap(row -> optionInRow(row, width, height));
    }

    /** The option with this index among those that a slide of this size lists. */
    public Optional<Option> optionInRow(int row, double width, double height) {
        return optionBars()
                .map(bars ->
                        bars.rows(reasonHeight(bars, sheet(width, height).side().getHeight())))
                .filter(rows -> row >= 0 && row < rows.size())
                .map(rows -> rows.get(row).option());
    }

    /** The caption, after the verdict on a guess. */
    public Caption caption() {
        Caption caption = Caption.of(moment, search);
        return new Caption((focus.verdict() + " " + caption.heading()).strip(), caption.sentence());
    }

    /** What stands beside the map: the numbers, the reason for the step, and who sets the round time. */
    void paintSide(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        painter.inset(new HeadlineNumbers(moment, search, Optional.empty()), theme, 0, 0, width, 50);
        if (!moment.hasProfile()) {
            painter.inset(new ProbabilityBars(moment), theme, 0, NUMBERS, width, height - NUMBERS);
            return;
        }
        Optional<Picture> reason = reason();
        reason.ifPresent(picture -> painter.inset(picture, theme, 0, NUMBERS, width, reasonHeight(picture, height)));
        double top = NUMBERS
                + reason.map(picture -> reasonHeight(picture, height) + 8).orElse(0.0);
        painter.inset(new TimeBars(moment), theme, 0, top, width, height - top);
    }

    private Sheet sheet(double width, double height) {
        // A crowd, or a row of three cards, needs more room than the largest type would leave it.
        boolean full = Crowding.isCrowd(moment.scenario())
                || (display == RunDisplay.SHARES && moment.game().capCount() > 2);
        double scale = Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT) / (full ? 1.25 : 1);
        return new Sheet(scale, width / scale, height / scale);
    }

    private MapPicture map() {
        return new MapPicture(
                moment.scenario(),
                Optional.of(moment),
                progress,
                false,
                picked(),
                Optional.empty(),
                Optional.empty(),
                true);
    }

    private SharesPicture shares() {
        return new SharesPicture(moment, progress, picked(), 0, 0);
    }

    /** The run has its own mark for the user that it is about. */
    private Set<PlaceKey> picked() {
        return focus.user() < 0 || focus.user() == moment.focusUser()
                ? Set.of()
                : Set.of(new PlaceKey(Scope.USER, moment.game().userId(focus.user())));
    }

    private Picture working() {
        if (optionBars().isEmpty()) {
            return new HintPicture(
                    "The working",
                    moment.isOnPath()
                            ? "N and P choose a user. W brings the map back."
                            : "There is nothing to work out until every user has an option.");
        }
        if (moment.hidesCostsOf(focus.user())) {
            return new HintPicture(
                    "The working", "It would give the answer away, so it waits for your guess. W brings the map back.");
        }
        Profile profile = moment.outcome().profile();
        return new WorkingPicture(Working.of(
                moment.game(),
                profile,
                moment.game().option(focus.user(), focus.worked().orElse(profile.get(focus.user())))));
    }

    private Optional<OptionBars> optionBars() {
        return focus.user() >= 0 && moment.isOnPath()
                ? Optional.of(new OptionBars(moment, focus.user()))
                : Optional.empty();
    }

    private Optional<Picture> reason() {
        return optionBars()
                .map(Picture.class::cast)
                .or(() -> MoverBars.of(moment))
                .or(() -> {
                    if (moment.asking()) {
                        return Optional.of(
                                new HintPicture(
                                        "Your guess",
                                        "Click the user that will move, then the option that it will take. Or choose the user with N and P, and the option with 1 to 9. Page Down gives up."));
                    }
                    return moment.phase() == Phase.TRIALS ? Optional.of(new TrialBars(moment)) : Optional.empty();
                });
    }

    private static double reasonHeight(Picture reason, double sideHeight) {
        return (reason instanceof MoverBars ? 0.55 : 0.45) * (sideHeight - NUMBERS) - 8;
    }

    /** A caption that would take over three lines gets smaller type. */
    private void paintCaption(Painter painter, Theme theme, double top, double width) {
        Caption caption = caption();
        int size = IntStream.iterate(CAPTION_TYPE, tried -> tried > 14, tried -> tried - 1)
                .filter(tried -> lines(caption, tried, width).size() <= 3)
                .findFirst()
                .orElse(14);
        List<String> lines = lines(caption, size, width);
        double y = top + CAPTION / 2 - 0.65 * size * (lines.size() - 1);
        double indent = painter.text(caption.heading(), Fonts.bold(size), theme.text(), PAD, y, Painter.LEFT) + 8;
        for (int line = 0; line < lines.size(); line++) {
            painter.text(
                    lines.get(line),
                    Fonts.regular(size),
                    theme.text(),
                    PAD + (line == 0 ? indent : 0),
                    y + 1.3 * size * line,
                    Painter.LEFT);
        }
    }

    private static List<String> lines(Caption caption, int size, double width) {
        double indent = Painter.width(caption.heading(), Fonts.bold(size)) + 8;
        return Painter.wrap(caption.sentence(), Fonts.regular(size), width - 2 * PAD - indent, width - 2 * PAD);
    }
}
