package mcap.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Scenarios drawn from the paper's Table II. A task, a channel or a constraint depends only on the seed, the round and
 * its own indices, so a larger draw contains the smaller one.
 */
public final class TableTwo {
    public static final int USERS = 10;
    public static final int CAPS = 2;

    private static final double CAP_SPACING_METRES = 140;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private TableTwo() {}

    /** One round. The efficiencies are pinned, so the positions are only for the eye. */
    public static Scenario draw(int users, int caps, boolean placement, long seed, int round) {
        checkSize(users, caps);
        SeededRandom random = new SeededRandom(seed).at(round);
        int columns = caps <= 5 ? Math.max(1, caps) : (int) Math.ceil(Math.sqrt(2.5 * caps));
        List<Cap> sites = IntStream.range(0, caps)
                .mapToObj(j -> new Cap(
                        DefaultNames.cap(j),
                        CAP_SPACING_METRES * (j % columns),
                        -CAP_SPACING_METRES * Math.floorDiv(j, columns)))
                .toList();
        List<User> people = IntStream.range(0, users)
                .mapToObj(i -> place(i, users, sites).withLinks(links(random, i, sites, placement)))
                .toList();
        String name = "Table II: " + Numbers.count(users, "user") + ", " + Numbers.count(caps, "CAP")
                + (placement ? ", placement constraints" : "");
        String notes = "Tasks and channels drawn from the paper's Table II with seed " + seed + ".";
        return withFreshTasks(
                Scenario.EMPTY.withText(name, notes).withSeed(seed).withPlaces(sites, people), seed, round);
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

    /** Says why a draw of this size cannot be made. Every user has a link to every CAP. */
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

    /** Users take turns among the CAPs and spiral around each, which keeps them apart and in range. */
    private static User place(int index, int users, List<Cap> caps) {
        int centres = Math.max(1, caps.size());
        Cap centre = caps.isEmpty() ? new Cap("origin", 0, 0) : caps.get(index % centres);
        int turn = index / centres;
        double radius = 38 + 26 * Math.sqrt((turn + 1.0) * centres / (users + centres));
        double angle = GOLDEN_ANGLE * turn + 0.9;
        return new User(
                DefaultNames.user(index),
                Math.rint(centre.x() + radius * StrictMath.cos(angle)),
                Math.rint(centre.y() + radius * StrictMath.sin(angle)));
    }

    private static double hundredths(double value) {
        return Math.rint(value * 100) / 100;
    }
}
