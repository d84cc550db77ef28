package mcap.solve;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.model.Chance;

/** The random choices: the paper's K draws from a relaxation, and the random baseline. */
public final class Rounding {
    private Rounding() {}

    static Solution.Rounded round(Game game, Relaxation relaxation, SolveOptions options, Progress progress) {
        Chance chance = new Chance(options.seed()).of("rounding");
        List<Solution.Plain> draws = new ArrayList<>();
        int kept = 0;
        for (int trial = 0; trial < options.trials(); trial++) {
            progress.checkCancelled();
            Chance ofTrial = chance.at(trial);
            draws.add(Solution.Plain.of(
                    game,
                    Profile.of(
                            game.userCount(),
                            user -> draw(
                                    game.options(user),
                                    relaxation,
                                    ofTrial.at(user).uniform()))));
            if (draws.get(trial).cost() < draws.get(kept).cost()) {
                kept = trial;
            }
        }
        return new Solution.Rounded(relaxation, List.copyOf(draws), kept);
    }

    /** Each user's strategy drawn uniformly from those open to it. */
    public static Solution.Plain uniform(Game game, long seed) {
        Chance chance = new Chance(seed).of("random");
        return Solution.Plain.of(game, Profile.of(game.userCount(), user -> {
            List<Option> options = game.options(user);
            return options.get(chance.at(user).below(options.size())).strategy();
        }));
    }

    private static Strategy draw(List<Option> options, Relaxation relaxation, double uniform) {
        Strategy drawn = Strategy.LOCAL;
        double left = uniform;
        for (Option option : options) {
            if (left >= 0 && relaxation.probability(option) > 0) {
                drawn = option.strategy();
                left -= relaxation.probability(option);
            }
        }
        return drawn;
    }
}
