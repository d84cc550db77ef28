package mcap.picture;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mcap.chart.Picture;
import mcap.chart.Theme;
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
 */
public record MapPicture(
        Scenario scenario,
        Optional<Moment> result,
        double progress,
        boolean stale,
        Set<PlaceKey> selected,
        Optional<Baseline> baseline,
        Optional<Camera> camera)
        implements Picture {
    /** The whole of a moment's map, with nothing selected. */
    public static MapPicture of(Moment moment, double progress) {
        return new MapPicture(
                moment.scenario(), Optional.of(moment), progress, false, Set.of(), Optional.empty(), Optional.empty());
    }

    public MapLayout layout(double width, double height) {
        return new MapLayout(scenario, camera.orElseGet(() -> Camera.fitting(scenario, width, height)), width, height);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        MapLayout layout = layout(width, height);
        Optional<Moment> moment = result.filter(shown -> hasSameNodes(shown.scenario()));
        MapBackground ground = new MapBackground(painter, layout, theme);
        ground.paintGrid();
        ground.paintCoverage(scenario, selected);
        MapLinks links = new MapLinks(painter, layout, theme, stale ? 0.25 : 1);
        moment.ifPresentOrElse(
                shown -> links.paint(shown, progress), () -> links.paintBackhaul(scenario, cap -> false));
        links.paintForbidden(scenario, selected);
        new MapNodes(painter, layout, theme, this, moment.filter(shown -> !stale && shown.hasProfile())).paint();
        ground.paintCloud();
        ground.paintScaleBar();
        ground.paintLegend(layout.isDetailed()
                && width > 560
                && moment.filter(shown -> !stale
                                && shown.isOnPath()
                                && !shown.asking()
                                && !shown.outcome().isEquilibrium())
                        .isPresent());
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
