package mcap.solve;

import java.util.List;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;

/** The oracle of the exact search: it prices every profile. */
public final class BruteForce {
    private BruteForce() {}

    public static double optimum(Game game) {
        return cheapestFrom(game, new GameState(game, Profile.allLocal(game.userCount())), 0);
    }

    private static double cheapestFrom(Game game, GameState state, int user) {
        if (user == game.userCount()) {
            return state.cost();
        }
        double cheapest = Double.POSITIVE_INFINITY;
        for (Option option : game.options(user)) {
            state.move(option);
            cheapest = Math.min(cheapest, cheapestFrom(game, state, user + 1));
        }
        return cheapest;
    }

    public static List<Profile> profiles(Game game) {
        List<Profile> all = List.of(Profile.allLocal(game.userCount()));
        for (int user = 0; user < game.userCount(); user++) {
            List<Option> options = game.options(user);
            all = all.stream()
                    .flatMap(profile -> options.stream().map(option -> profile.with(option.user(), option.strategy())))
                    .toList();
        }
        return all;
    }
}
