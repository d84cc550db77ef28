package mcap.game;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All the results of a profile: its costs, times and shares. */
public record Outcome(
        Profile profile, double energyCost, double roundTime, List<Double> capTimes, List<UserOutcome> users) {
    public static Outcome of(Game game, Profile profile) {
        GameState state = new GameState(game, profile);
        Allocator allocator = new Allocator();
        Share[] shares = new Share[game.userCount()];
        Arrays.fill(shares, Share.NONE);
        for (int cap = 0; cap < game.capCount(); cap++) {
            Option[] members = state.members(cap);
            List<Share> given = allocator.shares(game.capacity(cap), members, members.length);
            for (int n = 0; n < members.length; n++) {
                shares[members[n].user()] = given.get(n);
            }
        }
        GameState responses = state.forManyMoves();
        List<UserOutcome> users = IntStream.range(0, game.userCount())
                .mapToObj(user -> new UserOutcome(
                        state.chosen(user),
                        shares[user],
                        state.finishTime(user),
                        state.ownCost(user),
                        responses.regret(user)))
                .toList();
        List<Double> capTimes =
                IntStream.range(0, game.capCount()).mapToObj(state::capTime).toList();
        return new Outcome(profile, state.energyCost(), state.roundTime(), capTimes, users);
    }

    public double cost() {
        return energyCost + roundTime;
    }

    public double totalOwnCost() {
        return users.stream().mapToDouble(UserOutcome::cost).sum();
    }

    public boolean isEquilibrium() {
        return users.stream().noneMatch(UserOutcome::canGain);
    }
}
