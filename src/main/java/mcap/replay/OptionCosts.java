package mcap.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.model.SeededRandom;
import mcap.text.Numbers;

/** One user's own cost under each of its options, the others staying put. */
public record OptionCosts(int user, List<Choice> all, Option best) {
    private static final int MOST_DECIMALS = 4;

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

    /**
     * At most so many, in a way that hints at nothing: the present one, the best, the one that the user will take if it
     * moves, and then others in a fixed order that ignores their costs.
     */
    public List<Choice> forGuessing(int most, Strategy present, Optional<Strategy> answer) {
        Set<Strategy> needed = Set.copyOf(List.of(present, best.strategy(), answer.orElse(present)));
        return shortlist(
                most, needed, choice -> new SeededRandom(choice.option().index()).uniform());
    }

    /** A cost as text. Where the best option and a worse one would read alike, all get the decimals that tell them apart. */
    public String seconds(double cost) {
        double least = all.stream().mapToDouble(Choice::cost).min().orElseThrow();
        double next = all.stream()
                .mapToDouble(Choice::cost)
                .filter(other -> other > least * (1 + Game.TOLERANCE))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (!Numbers.readable(least).equals(Numbers.readable(next))) {
            return Numbers.seconds(cost);
        }
        int decimals = IntStream.range(2, MOST_DECIMALS)
                .filter(tried -> !fixed(least, tried).equals(fixed(next, tried)))
                .findFirst()
                .orElse(MOST_DECIMALS);
        return fixed(cost, decimals) + " s";
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
