package mcap.game;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.text.Numbers;

/** A strategy for every user, in the scenario's order. */
public record Profile(List<Strategy> strategies) {
    public Profile {
        strategies = List.copyOf(strategies);
    }

    public static Profile of(int users, IntFunction<Strategy> choice) {
        return new Profile(IntStream.range(0, users).mapToObj(choice).toList());
    }

    public static Profile allLocal(int users) {
        return of(users, user -> Strategy.LOCAL);
    }

    /** Reads one word for each user. Throws an {@link InputException} that names a strategy that is not allowed. */
    public static Profile parse(List<String> words, Game game) {
        List<Strategy> strategies = words.stream()
                .map(word -> Strategy.parse(word, game.scenario()))
                .toList();
        if (strategies.size() != game.userCount()) {
            throw new InputException(
                    "the scenario has " + Numbers.count(game.userCount(), "user") + ", but the list has "
                            + strategies.size() + (strategies.size() == 1 ? " strategy" : " strategies"));
        }
        return of(
                game.userCount(),
                user -> game.option(user, strategies.get(user)).strategy());
    }

    public int size() {
        return strategies.size();
    }

    public Strategy get(int user) {
        return strategies.get(user);
    }

    public Profile with(int user, Strategy strategy) {
        return of(size(), i -> i == user ? strategy : get(i));
    }

    public int countOn(Tier tier) {
        return (int) strategies.stream().filter(s -> s.tier() == tier).count();
    }

    public List<String> words(Scenario scenario) {
        return strategies.stream().map(s -> s.word(scenario)).toList();
    }
}
