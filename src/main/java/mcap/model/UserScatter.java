package mcap.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * Puts random users around a scenario's CAPs. A user depends only on the seed and its own index, so asking for more
 * users does not change the earlier ones.
 */
public final class UserScatter {
    /** Users are put at most this far from their CAP, even if the radio reaches further, so the map stays readable. */
    private static final double WIDEST_METRES = 10_000;

    private UserScatter() {}

    /** Adds users with Table II tasks. Each picks a CAP, and then a spot in its range, with equal chances. */
    public static Scenario add(Scenario scenario, int count, long seed) {
        int present = scenario.users().size();
        check(scenario, count);
        double radius = Math.min(WIDEST_METRES, safeRange(scenario.radio()));
        List<User> users = new ArrayList<>(scenario.users());
        Iterator<String> names = DefaultNames.unused(DefaultNames::user, users);
        for (int i = present; i < present + count; i++) {
            SeededRandom random = new SeededRandom(seed).of("scatter").at(i);
            Cap cap = scenario.caps().get(random.of("cap").below(scenario.caps().size()));
            double[] offset = inDisc(random, radius);
            users.add(new User(names.next(), rounded(cap.x() + offset[0]), rounded(cap.y() + offset[1])));
        }
        List<User> tasked = TableTwo.withFreshTasks(scenario.withPlaces(scenario.caps(), users), seed, 0)
                .users();
        return scenario.withPlaces(
                scenario.caps(),
                IntStream.range(0, users.size())
                        .mapToObj(i -> (i < present ? users : tasked).get(i))
                        .toList());
    }

    /** Throws an {@link InputException} with the reason if this many users cannot be added. */
    public static void check(Scenario scenario, int count) {
        if (scenario.caps().isEmpty()) {
            throw new InputException("users are scattered around the CAPs, and there is none");
        }
        checkRoom(count, scenario.users().size(), Limits.USERS, "user");
        safeRange(scenario.radio());
    }

    static void checkRoom(int count, int present, int limit, String noun) {
        if (count < 1) {
            throw new InputException("the number of " + noun + "s must be 1 or more, but is " + count);
        }
        if (count > limit - present) {
            throw new InputException("a scenario may have at most " + Numbers.count(limit, noun)
                    + ", and this would make " + Numbers.count((long) present + count, noun));
        }
    }

    /** A distance that is still in range after a position has been rounded. */
    static double safeRange(RadioModel radio) {
        if (!radio.isUsable(radio.efficiency(0))) {
            throw new InputException("with these radio settings no distance is in range");
        }
        return 0.999 * radio.rangeMetres() - 0.1;
    }

    static double[] inDisc(SeededRandom random, double radius) {
        double distance = radius * Math.sqrt(random.of("distance").uniform());
        double angle = random.of("angle").between(0, 2 * Math.PI);
        return new double[] {distance * StrictMath.cos(angle), distance * StrictMath.sin(angle)};
    }

    static double rounded(double metres) {
        return Range.METRES.clamp(Math.rint(metres * 10) / 10);
    }
}
