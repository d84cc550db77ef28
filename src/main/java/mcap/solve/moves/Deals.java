package mcap.solve.moves;

import java.util.List;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.solve.Progress;
import mcap.solve.SolverException;
import mcap.text.Numbers;

/** Joint moves from an equilibrium, in which two users both change strategy and both gain. */
public final class Deals {
    public static final int MOST_USERS = 200;
    public static final int MOST_LINKS = 5_000;

    private final Game game;
    private final GameState state;
    private final double roundTime;
    private List<Option> best = List.of();
    private double bestSaving;

    private Deals(Game game, Profile equilibrium) {
        this.game = game;
        state = new GameState(game, equilibrium);
        roundTime = state.roundTime();
    }

    public static boolean canSearch(Game game) {
        return game.userCount() <= MOST_USERS && game.optionCount() - game.userCount() <= 2 * MOST_LINKS;
    }

    public static void checkSize(Game game) {
        if (!canSearch(game)) {
            throw new SolverException(
                    "deals between pairs are searched only in games of at most " + Numbers.count(MOST_USERS, "user")
                            + " and " + Numbers.count(MOST_LINKS, "link") + " between users and CAPs");
        }
    }

    /**
     * The two options of the best deal of the first pair that has one, or an empty list. The best deal is the one with
     * the greatest total saving, or the first of several equal ones.
     */
    public static List<Option> first(Game game, Profile equilibrium, Progress progress) {
        Deals deals = new Deals(game, equilibrium);
        for (int user = 0; user < game.userCount() && deals.best.isEmpty(); user++) {
            progress.checkCancelled();
            deals.searchWith(user);
        }
        return deals.best;
    }

    private void searchWith(int user) {
        Option home = state.chosen(user);
        for (Option option : game.options(user)) {
            if (option.index() != home.index()) {
                state.move(option);
                int lastPartner =
                        best.isEmpty() ? game.userCount() - 1 : best.get(1).user();
                for (int partner = user + 1; partner <= lastPartner; partner++) {
                    // The user cannot gain alone, so the partner's move must shorten the round. Only a partner at the
                    // slowest site can do that.
                    if (state.finishTime(partner) == state.roundTime()) {
                        searchAnswers(home, option, partner);
                    }
                }
            }
        }
        state.move(home);
    }

    private void searchAnswers(Option home, Option option, int partner) {
        Option partnersHome = state.chosen(partner);
        double others = state.roundTimeWithout(partner);
        if (!gains(home, option, others)) {
            return;
        }
        for (Option answer : game.options(partner)) {
            if (answer.index() != partnersHome.index() && gains(partnersHome, answer, others)) {
                double time = state.roundTimeWith(answer);
                double saving = saving(home, option, time) + saving(partnersHome, answer, time);
                if (gains(home, option, time) && gains(partnersHome, answer, time) && isBetter(partner, saving)) {
                    best = List.of(option, answer);
                    bestSaving = saving;
                }
            }
        }
    }

    /** Savings that differ only by rounding count as equal. */
    private boolean isBetter(int partner, double saving) {
        return best.isEmpty()
                || partner < best.get(1).user()
                || (partner == best.get(1).user() && saving > bestSaving + 1e-13 * roundTime);
    }

    private boolean gains(Option from, Option to, double newRoundTime) {
        return to.ownCost(newRoundTime) < from.ownCost(roundTime) * (1 - Game.TOLERANCE);
    }

    private double saving(Option from, Option to, double newRoundTime) {
        return from.ownCost(roundTime) - to.ownCost(newRoundTime);
    }
}
