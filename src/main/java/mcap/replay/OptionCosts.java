package mcap.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.model.SeededRandom;

/** One user's own cost under each of its options, the others staying put. */
public record OptionCosts(int user, List<Choice> all, Option best) {
    public record Choice(Option option, double cost) {}

    public static OptionCosts of(Game game, Profile profile, int user) {
        GameState state = new GameState(game, profile);
        return new OptionCosts(
                user,
                game.options(user).stream()
                        .map(option -> new Choice(option, state.ownCostWith(option)))
                        .toList(),
                state.bestResponse(user));
    }

    /** At most so many, in their usual order: those that must be seen, then the cheapest. */
    public List<Choice> shortlist(int most, Set<Strategy> needed) {
        return shortlist(most, needed, Choice::cost);
    }

    private List<Choice> shortlist(int most, Set<Strategy> needed, ToDoubleFunction<Choice> rank) {
        return all.stream()
                .sorted(Comparator.comparing((Choice choice) ->
                                !needed.contains(choice.option().strategy()))
                        .thenComparingDouble(rank))
                .limit(most)
                .sorted(Comparator.comparingInt(choice -> choice.option().index()))
                .toList();
    }

    /** At most so many, chosen without regard to cost: the present one, the right answer if there is one, then a fixed jumble. */
    public List<Choice> forGuessing(int most, Strategy present, Optional<Strategy> answer) {
        Set<Strategy> needed = Set.copyOf(List.of(present, answer.orElse(present)));
        return shortlist(
                most, needed, choice -> new SeededRandom(choice.option().index()).uniform());
    }
}
