package mcap.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * Scenarios drawn from the paper's Table II. A task, a channel or a constraint depends only on the seed, the round and
 * its own indices, so a larger draw contains the smaller one.
 */
public final class TableTwo {
    public static final int USERS = 10;
    public static final int CAPS = 2;

    private TableTwo() {}

    /** Draws the scenario of one round. The efficiencies are pinned, so the positions only serve the map. */
    public static Scenario draw(int users, int caps, boolean placement, long seed, int round) {
        checkSize(users, caps);
        SeededRandom random = new SeededRandom(seed).at(round);
        List<Cap> drawn = IntStream.range(0, caps)
                .mapToObj(j -> new Cap(DefaultNames.cap(j), 0, 0))
                .toList();
        List<User> people = IntStream.range(0, users)
                .mapToObj(i -> new User(DefaultNames.user(i), 0, 0).withLinks(links(random, i, drawn, placement)))
                .toList();
        String name = "Table II: " + Numbers.count(users, "user") + ", " + Numbers.count(caps, "CAP")
                + (placement ? ", placement constraints" : "");
        String notes = "Tasks and channels drawn from the paper's Table II with seed " + seed + ".";
        return withFreshTasks(
                DrawLayout.arrange(
                        Scenario.EMPTY.withText(name, notes).withSeed(seed).withPlaces(drawn, people)),
                seed,
                round);
    }

    /** The same users and CAPs with the input and output sizes of this round. */
    public static Scenario withFreshTasks(Scenario scenario, long seed, int round) {
        SeededRandom random = new SeededRandom(seed).at(round);
        List<User> users = IntStream.range(0, scenario.users().size())
                .mapToObj(i -> scenario.users()
                        .get(i)
                        .with(
                                Parameter.INPUT,
                                hundredths(random.of("input").at(i).between(10, 30)))
                        .with(
                                Parameter.OUTPUT,
                                hundredths(random.of("output").at(i).between(1, 3))))
                .toList();
        return scenario.withPlaces(scenario.caps(), users);
    }

    /** Throws an {@link InputException} if a draw of this size is not allowed. Every user has a link to every CAP. */
    public static void checkSize(int users, int caps) {
        if (users < 0 || users > Limits.USERS) {
            throw new InputException("the number of users must be from 0 to " + Limits.USERS + ", but is " + users);
        }
        if (caps < 0 || caps > Limits.CAPS) {
            throw new InputException("the number of CAPs must be from 0 to " + Limits.CAPS + ", but is " + caps);
        }
        if ((long) users * caps > Limits.DRAWN_LINKS) {
            throw new InputException(
                    "users times CAPs must be at most " + Limits.DRAWN_LINKS + ", but is " + (long) users * caps);
        }
    }

    private static Map<String, Link> links(SeededRandom random, int user, List<Cap> caps, boolean placement) {
        int barred = placement ? random.of("placement").at(user).below(caps.size() + 1) : -1;
        Map<String, Link> links = new HashMap<>();
        for (int j = 0; j < caps.size(); j++) {
            double efficiency = hundredths(random.of("channel").at(user).at(j).between(2, 5));
            links.put(
                    caps.get(j).id(),
                    Link.UNSET
                            .with(Parameter.UPLINK_EFFICIENCY, efficiency)
                            .with(Parameter.DOWNLINK_EFFICIENCY, efficiency)
                            .withForbidden(j == barred));
        }
        return links;
    }

    private static double hundredths(double value) {
        return Math.rint(value * 100) / 100;
    }
}
