package mcap.picture.map;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import mcap.draw.Painter;
import mcap.draw.Theme;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.picture.Crowding;
import mcap.replay.Moment;
import mcap.solve.Move;
import mcap.solve.Step;

/** The step on the map: a halo round each mover, a dotted line to where it was, and an arrow that swings to where it goes. */
final class MapMoves {
    /** More movers than this are drawn lightly, and get no note of their own. */
    static final int FEW = 3;

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;
    private final Moment moment;
    private final List<Move> moves;

    MapMoves(Painter painter, MapLayout layout, Theme theme, Moment moment) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
        this.moment = moment;
        moves = moment.step().map(Step::moves).orElse(List.of());
    }

    void paint(double progress) {
        if (!moves.isEmpty() && Crowding.isCrowd(moment.scenario())) {
            // A veil over all that is drawn so far, which is everybody else.
            painter.fill(layout.bounds(), Theme.faded(theme.background(), 0.28));
        }
        moves.forEach(move -> paintLinks(move, moment.isLastBeat() ? progress : 0));
        moves.forEach(move -> paintHalo(move.user(), layout.moverRadius(moves.size())));
        if (moves.isEmpty() && moment.focusUser() >= 0) {
            paintHalo(moment.focusUser(), layout.userRadius());
        }
    }

    private void paintHalo(int user, double radius) {
        boolean few = moves.size() <= FEW;
        Shape halo = Painter.circle(layout.user(user), radius + (few ? 11 : Math.min(6, radius)));
        painter.fill(halo, Theme.faded(theme.highlight(), 0.45));
        painter.stroke(halo, theme.highlight(), few ? 2.5 : 1);
    }

    private void paintLinks(Move move, double part) {
        Point2D user = layout.user(move.user());
        Point2D old = end(move.user(), move.from());
        Point2D tip = Painter.between(old, end(move.user(), move.to()), part);
        Strategy shown = moment.isLastBeat() ? move.to() : move.from();
        double width = moves.size() <= FEW ? 4.5 : layout.isDetailed() ? 2 : 1.2;
        if (part > 0 && move.from().cap() != move.to().cap()) {
            layout.clipped(user, old)
                    .ifPresent(line -> painter.stroke(line, theme.text(), width / 2, 0.1f, (float) (1.4 * width)));
        }
        if (shown.tier() == Tier.CLOUD && moves.size() <= FEW && (part == 0 || part == 1)) {
            paintLit(tip, layout.cloud(), Tier.CLOUD, 2.5);
        }
        double length = user.distance(tip);
        double stop = length - 1.2 * layout.capRadius() - 2;
        double head = 3.4 * width;
        Tier tier = shown.tier() == Tier.LOCAL ? move.from().tier() : shown.tier();
        if (part == 0 || shown.tier() == Tier.LOCAL || stop - head < layout.userRadius()) {
            paintLit(user, tip, tier, width);
            return;
        }
        Point2D point = Painter.between(user, tip, stop / length);
        Point2D base = Painter.between(user, tip, (stop - head) / length);
        paintLit(user, base, tier, width);
        Shape arrow = Painter.wedge(base, point, 1.1 * head);
        painter.stroke(arrow, theme.highlight(), width);
        painter.fill(arrow, theme.text());
    }

    /** A link on a band of the mover's amber. */
    private void paintLit(Point2D from, Point2D to, Tier tier, double width) {
        layout.clipped(from, to).ifPresent(line -> {
            painter.stroke(line, Theme.faded(theme.highlight(), 0.85), 2.2 * width);
            painter.stroke(
                    line,
                    Theme.faded(theme.text(), moves.size() <= FEW ? 1 : 0.5),
                    0.7 * width,
                    tier == Tier.CLOUD ? new float[] {6, 8} : new float[0]);
        });
    }

    private Point2D end(int user, Strategy strategy) {
        return strategy.tier() == Tier.LOCAL ? layout.user(user) : layout.cap(strategy.cap());
    }
}
