package mcap.picture.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Strategy;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.replay.Baseline;
import mcap.replay.Moment;

/**
 * The map, for the screen and for export.
 *
 * @param result what to show on it; it may be of an earlier state of the scenario
 * @param progress how far the links in motion have come, from 0 to 1
 * @param camera empty to show everything
 * @param following whether to centre on the movers of each step; with no camera, only in a city
 * @param withButtons whether the window lays its buttons over the top of the map
 */
public record MapPicture(
        Scenario scenario,
        Optional<Moment> result,
        double progress,
        boolean stale,
        Set<PlaceKey> selected,
        Optional<Baseline> baseline,
        Optional<Camera> camera,
        boolean following,
        boolean withButtons)
        implements Picture {
    /** On a narrower map the buttons would cover the cloud. */
    private static final double ROOM_BETWEEN_BUTTONS = 660;

    private static final double BUTTON_ROW = 40;

    public MapPicture(
            Scenario scenario,
            Optional<Moment> result,
            double progress,
            boolean stale,
            Set<PlaceKey> selected,
            Optional<Baseline> baseline,
            Optional<Camera> camera,
            boolean following) {
        this(scenario, result, progress, stale, selected, baseline, camera, following, false);
    }

    /** The whole of a scenario's map, with no result. */
    public static MapPicture of(Scenario scenario) {
        return new MapPicture(
                scenario, Optional.empty(), 1, false, Set.of(), Optional.empty(), Optional.empty(), false);
    }

    /** A moment's map with nothing selected: the whole of it, or in a city the part where the step is taken. */
    public static MapPicture of(Moment moment, double progress) {
        return new MapPicture(
                moment.scenario(),
                Optional.of(moment),
                progress,
                false,
                Set.of(),
                Optional.empty(),
                Optional.empty(),
                true);
    }

    public MapLayout layout(double width, double height) {
        double covered = withButtons && width < ROOM_BETWEEN_BUTTONS ? BUTTON_ROW : 0;
        Camera view = camera.orElseGet(
                () -> Camera.fitting(scenario, width, height - covered).panned(0, covered / 2));
        List<Place> followed =
                following && !stale && (camera.isPresent() || MapLayout.isCity(scenario)) ? placesOfStep() : List.of();
        return new MapLayout(
                scenario,
                followed.isEmpty() ? view : view.framing(followed, camera.isPresent(), width, height),
                width,
                height,
                covered);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        MapLayout layout = layout(width, height);
        Optional<Moment> moment = matchingResult();
        Optional<Moment> fresh = moment.filter(shown -> !stale && shown.hasProfile());
        boolean toScale = MapLayout.distancesMatter(scenario);
        MapBackground ground = new MapBackground(painter, layout, theme);
        painter.box(0, 0, width, height, theme.background());
        if (toScale) {
            ground.paintGrid();
            ground.paintCoverage(scenario, selected);
        }
        MapLinks links = new MapLinks(painter, layout, theme, this);
        moment.ifPresentOrElse(shown -> links.paint(shown, progress), () -> links.paintBackhaul(cap -> false));
        links.paintForbidden();
        MapLabels labels = new MapLabels(painter, layout, theme);
        if (withButtons) {
            labels.keepClear(new Rectangle2D.Double(0, 0, 300, 46));
            labels.keepClear(new Rectangle2D.Double(width - 290, 0, 290, 46));
        }
        MapNodes nodes = new MapNodes(painter, layout, theme, this, fresh, labels);
        Optional<MapMoves> moves = fresh.map(shown -> new MapMoves(painter, layout, theme, shown));
        nodes.paintBystanders();
        moves.ifPresent(step -> step.paint(progress));
        nodes.paintForemost();
        ground.paintCloud();
        ground.paintLocator(scenario).ifPresent(labels::keepClear);
        if (toScale) {
            ground.paintScaleBar(scenario);
        }
        ground.paintLegend(
                scenario,
                tier -> fresh.filter(shown ->
                                shown.hasProfile() && shown.outcome().profile().countOn(tier) == 0)
                        .isEmpty(),
                layout.isDetailed()
                        && fresh.filter(shown -> shown.marksWhoCouldGain()
                                        && !shown.outcome().isEquilibrium())
                                .isPresent());
        labels.paint();
    }

    /** The movers, and the CAPs that they leave and join. */
    private List<Place> placesOfStep() {
        return matchingResult().flatMap(Moment::step).stream()
                .flatMap(step -> step.moves().stream())
                .<Place>flatMap(move -> Stream.concat(
                        Stream.of(scenario.users().get(move.user())),
                        Stream.of(move.from().cap(), move.to().cap())
                                .filter(cap -> cap != Strategy.NO_CAP)
                                .map(scenario.caps()::get)))
                .toList();
    }

    private Optional<Moment> matchingResult() {
        return result.filter(shown -> hasSameNodes(shown.scenario()));
    }

    private boolean hasSameNodes(Scenario other) {
        return sameIds(scenario.users(), other.users()) && sameIds(scenario.caps(), other.caps());
    }

    private static boolean sameIds(List<? extends Place> these, List<? extends Place> those) {
        return these.size() == those.size()
                && IntStream.range(0, these.size())
                        .allMatch(i -> these.get(i).id().equals(those.get(i).id()));
    }
}
