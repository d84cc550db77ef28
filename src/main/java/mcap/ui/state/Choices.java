package mcap.ui.state;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;

/** One user's own cost under each of its options, the others staying put. */
public record Choices(int user, List<Choice> all, Option best) {
    public record Choice(Option option, double cost) {}

    public static Choices of(Game game, Profile profile, int user) {
        Board board = new Board(game, profile);
        return new Choices(
                user,
                game.options(user).stream()
                        .map(option -> new Choice(option, board.ownCostWith(option)))
                        .toList(),
                board.bestResponse(user));
    }

    /** At most so many, in their usual order: those that must be seen, then the cheapest. */
    public List<Choice> shortlist(int most, Set<Strategy> needed) {
        return all.stream()
                .sorted(Comparator.comparing((Choice choice) ->
                                !needed.contains(choice.option().strategy()))
                        .thenComparingDouble(Choice::cost))
                .limit(most)
                .sorted(Comparator.comparingInt(choice -> choice.option().index()))
                .toList();
    }
}
