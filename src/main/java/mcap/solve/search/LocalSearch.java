package mcap.solve.search;

import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.solve.Progress;

/**
 * Improves a profile by moves, and by pairs of moves in which one user takes another's place. It also makes changes
 * that cost nothing and bring the sites' times closer together. These help because the round time falls only after all
 * of the slowest sites have become faster.
 */
final class LocalSearch {
    /**
     * A change that only balances the times must shorten one by this fraction, or tiny changes could go on for long.
     */
    private static final double LEAST_SHORTENING = 1e-5;

    private static final int PAIRS_BETWEEN_CHECKS = 256;

    private final Game game;
    private final GameState state;
    private final Progress progress;
    private int pairsTried;

    private LocalSearch(Game game, Profile start, Progress progress) {
        this.game = game;
        this.progress = progress;
        state = new GameState(game, start);
    }

    /** Unless it is cancelled, no single move improves the result, which is therefore an equilibrium. */
    static GameState improve(Game game, Profile start, Progress progress) {
        LocalSearch search = new LocalSearch(game, start, progress);
        boolean changed = true;
        while (changed) {
            changed = search.sweep(false) || search.sweep(true);
        }
        return search.state;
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
        Option present = state.chosen(user);
        Option best = state.bestResponse(user);
        if (best.index() == present.index()) {
            double toBeat = state.finishTime(user) * (1 - LEAST_SHORTENING);
            for (Option option : game.options(user)) {
                if (option.energyCost() <= present.energyCost() && option.index() != present.index()) {
                    double time = state.timeWith(option, user);
                    best = time < toBeat ? option : best;
                    toBeat = Math.min(toBeat, time);
                }
            }
        }
        if (best.index() == present.index()) {
            return false;
        }
        state.move(best);
        return true;
    }

    private boolean displace(int user) {
        for (Option entering : game.options(user)) {
            if (!entering.isLocal() && entering.cap() != state.chosen(user).cap()) {
                for (Option displaced : state.members(entering.cap())) {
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
        Option left = state.chosen(entering.user());
        double oldTime = Math.max(state.finishTime(left.user()), state.finishTime(displaced.user()));
        double enteringTime = Double.NaN;
        for (Option destination : game.options(displaced.user())) {
            double extra =
                    (entering.energyCost() - left.energyCost()) + (destination.energyCost() - displaced.energyCost());
            double allowed = allowedTime(extra, oldTime);
            if (destination.cap() == displaced.cap() || allowed <= destination.fixedTime()) {
                continue;
            }
            if (Double.isNaN(enteringTime)) {
                enteringTime = state.timeWith(entering, displaced.user());
            }
            if (enteringTime < allowed
                    && state.timeWith(destination, entering.user()) < allowed
                    && keeps(entering, destination, extra)) {
                return true;
            }
        }
        return false;
    }

    /** A change can be an improvement only if the sites that it changes finish before this time. */
    private double allowedTime(double extraEnergyCost, double oldTime) {
        double paysOff = state.roundTime() - extraEnergyCost - Game.TOLERANCE * state.cost();
        if (extraEnergyCost > 0) {
            return oldTime < state.roundTime() ? 0 : paysOff;
        }
        return Math.max(oldTime * (1 - LEAST_SHORTENING), paysOff > state.roundTime() ? paysOff : 0);
    }

    /**
     * Makes both moves. Undoes them if they use more energy and do not lower the cost, which happens when another site
     * keeps the round long.
     */
    private boolean keeps(Option first, Option second, double extraEnergyCost) {
        Option firstBefore = state.chosen(first.user());
        Option secondBefore = state.chosen(second.user());
        double toBeat = state.cost() * (1 - Game.TOLERANCE);
        state.move(first);
        state.move(second);
        if (extraEnergyCost <= 0 || state.cost() < toBeat) {
            return true;
        }
        state.move(firstBefore);
        state.move(secondBefore);
        return false;
    }
}
