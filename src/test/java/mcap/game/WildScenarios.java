package mcap.game;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mcap.model.Cap;
import mcap.model.DefaultNames;
import mcap.model.Link;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Range;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.SeededRandom;
import mcap.model.User;

/** Small scenarios meant to be hard on the numerics. Each follows from its seed alone. */
public final class WildScenarios {
    private final Random random;
    private final double decades;

    private WildScenarios(long seed, double decades) {
        random = new Random(new SeededRandom(seed).at(0).seed());
        this.decades = decades;
    }

    /** Up to five users and three CAPs, or none, with parameters over up to twelve orders of magnitude. */
    public static Scenario small(long seed) {
        SeededRandom random = new SeededRandom(seed);
        double[] spreads = {0, 0.3, 1, 3, 6};
        return draw(
                seed,
                random.of("users").below(6),
                random.of("caps").below(4),
                spreads[random.of("spread").below(spreads.length)]);
    }

    /**
     * Parameters lie up to this many decades either side of their defaults, and some are 0. Some users are twins, some
     * nodes share a place, some links are pinned, forbidden or out of range, and the total bandwidth often binds.
     */
    public static Scenario draw(long seed, int users, int caps, double decades) {
        return new WildScenarios(seed, decades).scenario(users, caps).withSeed(seed);
    }

    private Scenario scenario(int userCount, int capCount) {
        double width = List.of(0, 100, 100, 300, 2000).get(random.nextInt(5));
        List<Cap> caps = new ArrayList<>();
        for (int cap = 0; cap < capCount; cap++) {
            caps.add(new Cap(
                    DefaultNames.cap(cap), width * random.nextDouble(), 0, values(Scope.CAP, ParameterValues.NONE)));
        }
        ParameterValues shared = values(Scope.USER, ParameterValues.NONE);
        List<User> users = new ArrayList<>();
        for (int user = 0; user < userCount; user++) {
            boolean twin = user > 0 && random.nextInt(4) == 0;
            users.add(
                    twin
                            ? users.get(random.nextInt(user)).withId(DefaultNames.user(user))
                            : new User(
                                    DefaultNames.user(user),
                                    width * random.nextDouble(),
                                    width * random.nextDouble() / 4,
                                    values(Scope.USER, shared),
                                    links(caps)));
        }
        return Scenario.EMPTY.withPlaces(caps, users).withEnvironment(values(Scope.CLOUD, ParameterValues.NONE));
    }

    private ParameterValues values(Scope scope, ParameterValues base) {
        ParameterValues values = base;
        for (Parameter parameter : scope.parameters()) {
            if (!parameter.isDerived() && random.nextBoolean()) {
                boolean zero = parameter.range() == Range.NOT_NEGATIVE && random.nextInt(6) == 0;
                values = values.with(parameter, zero ? 0 : around(parameter.defaultValue()));
            }
        }
        return values;
    }

    private Map<String, Link> links(List<Cap> caps) {
        Map<String, Link> links = new HashMap<>();
        for (Cap cap : caps) {
            Link link = switch (random.nextInt(8)) {
                case 0 -> Link.UNSET.withForbidden(true);
                case 1 ->
                    Link.UNSET
                            .with(Parameter.UPLINK_EFFICIENCY, around(3))
                            .with(Parameter.DOWNLINK_EFFICIENCY, around(3));
                case 2 -> Link.UNSET.with(Parameter.LINK_TX_ENERGY, around(1e-7));
                default -> Link.UNSET;
            };
            links.put(cap.id(), link);
        }
        return links;
    }

    private double around(double middle) {
        return middle * StrictMath.pow(10, decades * (2 * random.nextDouble() - 1));
    }
}
