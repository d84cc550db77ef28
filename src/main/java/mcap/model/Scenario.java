package mcap.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * A whole document. Ids are unique among the CAPs and among the users, and every link leads to a CAP.
 *
 * @param trials how many random profiles are tried from a relaxation, the paper's K
 * @param moves how the users move in the methods that improve on a start
 * @param environment the cloud's and the radio's parameters
 */
public record Scenario(
        String name,
        String notes,
        long seed,
        int trials,
        MoveRule moves,
        ParameterValues environment,
        List<Cap> caps,
        List<User> users) {
    public static final int DEFAULT_TRIALS = 10;
    public static final Scenario EMPTY =
            new Scenario("", "", 1, DEFAULT_TRIALS, MoveRule.PAPER, ParameterValues.NONE, List.of(), List.of());

    public Scenario {
        caps = List.copyOf(caps);
        users = List.copyOf(users);
        checkTrials(trials);
        Set<String> capIds = uniqueIds(caps, "caps", Limits.CAPS);
        uniqueIds(users, "users", Limits.USERS);
        for (int i = 0; i < users.size(); i++) {
            for (String capId : users.get(i).links().keySet()) {
                if (!capIds.contains(capId)) {
                    throw new InputException("users[" + i + "].links." + capId + ": there is no CAP with this id");
                }
            }
        }
    }

    /** Returns K, or throws an {@link InputException} if it is out of range. */
    public static int checkTrials(long trials) {
        if (trials < 1 || trials > Limits.TRIALS) {
            throw new InputException("the number of trials must be from 1 to " + Limits.TRIALS + ", but is " + trials);
        }
        return (int) trials;
    }

    private static Set<String> uniqueIds(List<? extends Place> places, String list, int limit) {
        if (places.size() > limit) {
            throw new InputException(list + ": there are " + places.size() + ", and the limit is " + limit);
        }
        Set<String> ids = new HashSet<>();
        for (Place place : places) {
            if (!ids.add(place.id())) {
                throw new InputException(
                        list + "[" + ids.size() + "].id: " + Numbers.quote(place.id()) + " is used twice");
            }
        }
        return ids;
    }

    /** Whether the two differ at most in name and notes, so that every method gives the same answer for both. */
    public boolean isSameGame(Scenario other) {
        return seed == other.seed
                && trials == other.trials
                && moves.equals(other.moves)
                && environment.equals(other.environment)
                && caps.equals(other.caps)
                && users.equals(other.users);
    }

    public RadioModel radio() {
        return new RadioModel(environment);
    }

    /** The value that a user's parameter has here, whether it was set or is derived. */
    public double valueOf(User user, Parameter parameter) {
        double unset = switch (parameter) {
            case USER_CLOUD_CPU -> environment.get(Parameter.CLOUD_CPU);
            case CLOUD_UTILITY_COST -> user.inputBits();
            default -> parameter.defaultValue();
        };
        return user.values().orElse(parameter, unset);
    }

    public Scenario withText(String newName, String newNotes) {
        return new Scenario(newName, newNotes, seed, trials, moves, environment, caps, users);
    }

    public Scenario withSeed(long newSeed) {
        return new Scenario(name, notes, newSeed, trials, moves, environment, caps, users);
    }

    public Scenario withTrials(int newTrials) {
        return new Scenario(name, notes, seed, newTrials, moves, environment, caps, users);
    }

    public Scenario withMoves(MoveRule newMoves) {
        return new Scenario(name, notes, seed, trials, newMoves, environment, caps, users);
    }

    public Scenario withEnvironment(ParameterValues newEnvironment) {
        return new Scenario(name, notes, seed, trials, moves, newEnvironment, caps, users);
    }

    public Scenario withPlaces(List<Cap> newCaps, List<User> newUsers) {
        return new Scenario(name, notes, seed, trials, moves, environment, newCaps, newUsers);
    }

    public Scenario withUser(int index, User user) {
        List<User> changed = new ArrayList<>(users);
        changed.set(index, user);
        return withPlaces(caps, changed);
    }

    public Scenario mapUsers(UnaryOperator<User> change) {
        return withPlaces(caps, users.stream().map(change).toList());
    }

    public Scenario mapCaps(UnaryOperator<Cap> change) {
        return withPlaces(caps.stream().map(change).toList(), users);
    }

    /** Sets a parameter on everything that has it. */
    public Scenario withEverywhere(Parameter parameter, double value) {
        return switch (parameter.scope()) {
            case USER -> mapUsers(user -> user.with(parameter, value));
            case CAP -> mapCaps(cap -> cap.with(parameter, value));
            case LINK ->
                mapUsers(user -> user.withLinks(caps.stream()
                        .collect(Collectors.toMap(
                                Cap::id, cap -> user.link(cap.id()).with(parameter, value)))));
            case CLOUD, RADIO -> withEnvironment(environment.with(parameter, value));
        };
    }
}
