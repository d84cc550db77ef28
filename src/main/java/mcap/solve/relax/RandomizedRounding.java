package mcap.solve.relax;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.model.SeededRandom;
import mcap.solve.Progress;
import mcap.solve.Relaxation;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;

/** The paper's K trials: in each, every user picks an option by the relaxation's probabilities. */
public final class RandomizedRounding {
    private RandomizedRounding() {}

    public static Solution.Rounded round(Game game, Relaxation relaxation, SolveOptions options, Progress progress) {
        SeededRandom random = new SeededRandom(options.seed()).of("rounding");
        List<Solution.Plain> trials = new ArrayList<>();
        int kept = 0;
        for (int trial = 0; trial < options.trials(); trial++) {
            progress.checkCancelled();
            SeededRandom ofTrial = random.at(trial);
            trials.add(Solution.Plain.of(
                    game,
                    Profile.of(
                            game.userCount(),
                            user -> draw(
                                    game.options(user),
                                    relaxation,
                                    ofTrial.at(user).uniform()))));
            if (trials.get(trial).cost() < trials.get(kept).cost()) {
                kept = trial;
            }
        }
        return new Solution.Rounded(relaxation, List.copyOf(trials), kept);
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
