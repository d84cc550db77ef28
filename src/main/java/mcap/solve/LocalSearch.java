package mcap.solve;

import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;

/**
 * Improves a profile by moves, and by pairs of moves in which one user takes another's place. It also takes changes that
 * cost nothing and even out the sites' times: the round time falls only once every slow site has been relieved.
 */
final class LocalSearch {
    /** Evening out must gain this fraction, or it could crawl on for long. */
    private static final double LEAST_RELIEF = 1e-5;

    private static final int PAIRS_BETWEEN_CHECKS = 256;

    private final Game game;
    private final Board board;
    private final Progress progress;
    private int pairsTried;

    private LocalSearch(Game game, Profile start, Progress progress) {
        this.game = game;
        this.progress = progress;
        board = new Board(game, start);
    }

    /** Unless it is cancelled, no single move improves the result, which is therefore an equilibrium. */
    static Board improve(Game game, Profile start, Progress progress) {
        LocalSearch search = new LocalSearch(game, start, progress);
        boolean changed = true;
        while (changed) {
            changed = search.sweep(false) || search.sweep(true);
        }
        return search.board;
    }

    private boolean sweep(boolean pairs) {
        boolean changed = false;
        for (int user = 0; user < game.userCount(); user++) {
            if (progress.isCancelled()) {
                return false;
            }
            changed |= pairs ? displace(user) : move(user);
        }
        return changed;
    }

    private boolean move(int user) {
        Option present = board.chosen(user);
        Option best = board.bestResponse(user);
        if (best.index() == present.index()) {
            double toBeat = board.finishTime(user) * (1 - LEAST_RELIEF);
            for (Option option : game.options(user)) {
                if (option.energyCost() <= present.energyCost() && option.index() != present.index()) {
                    double time = board.timeWith(option, user);
                    best = time < toBeat ? option : best;
                    toBeat = Math.min(toBeat, time);
                }
            }
        }
        if (best.index() == present.index()) {
            return false;
        }
        board.move(best);
        return true;
    }

    private boolean displace(int user) {
        for (Option entering : game.options(user)) {
            if (!entering.isLocal() && entering.cap() != board.chosen(user).cap()) {
                for (Option displaced : board.members(entering.cap())) {
                    if (++pairsTried % PAIRS_BETWEEN_CHECKS == 0 && progress.isCancelled()) {
                        return false;
                    }
                    if (displace(entering, displaced)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean displace(Option entering, Option displaced) {
        Option left = board.chosen(entering.user());
        double oldTime = Math.max(board.finishTime(left.user()), board.finishTime(displaced.user()));
        double enteringTime = Double.NaN;
        for (Option refuge : game.options(displaced.user())) {
            double extra = (entering.energyCost() - left.energyCost()) + (refuge.energyCost() - displaced.energyCost());
            double allowed = allowedTime(extra, oldTime);
            if (refuge.cap() == displaced.cap() || allowed <= refuge.fixedTime()) {
                continue;
            }
            if (Double.isNaN(enteringTime)) {
                enteringTime = board.timeWith(entering, displaced.user());
            }
            if (enteringTime < allowed
                    && board.timeWith(refuge, entering.user()) < allowed
                    && keeps(entering, refuge, extra)) {
                return true;
            }
        }
        return false;
    }

    /** The time that the changed sites must stay under for a change to have a chance. */
    private double allowedTime(double extraEnergyCost, double oldTime) {
        double paysOff = board.roundTime() - extraEnergyCost - Game.TOLERANCE * board.cost();
        if (extraEnergyCost > 0) {
            return oldTime < board.roundTime() ? 0 : paysOff;
        }
        return Math.max(oldTime * (1 - LEAST_RELIEF), paysOff > board.roundTime() ? paysOff : 0);
    }

    /** Makes both moves, and takes them back where they spend energy and another site keeps the round as long. */
    private boolean keeps(Option first, Option second, double extraEnergyCost) {
        Option firstBefore = board.chosen(first.user());
        Option secondBefore = board.chosen(second.user());
        double toBeat = board.cost() * (1 - Game.TOLERANCE);
        board.move(first);
        board.move(second);
        if (extraEnergyCost <= 0 || board.cost() < toBeat) {
            return true;
        }
        board.move(firstBefore);
        board.move(secondBefore);
        return false;
    }
}
