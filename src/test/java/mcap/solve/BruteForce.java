package mcap.solve;

import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;

/** The oracle of the exact search: it prices every profile. */
final class BruteForce {
    private BruteForce() {}

    static double optimum(Game game) {
        return cheapestFrom(game, new Board(game, Profile.allLocal(game.userCount())), 0);
    }

    private static double cheapestFrom(Game game, Board board, int user) {
        if (user == game.userCount()) {
            return board.cost();
        }
        double cheapest = Double.POSITIVE_INFINITY;
        for (Option option : game.options(user)) {
            board.move(option);
            cheapest = Math.min(cheapest, cheapestFrom(game, board, user + 1));
        }
        return cheapest;
    }
}
