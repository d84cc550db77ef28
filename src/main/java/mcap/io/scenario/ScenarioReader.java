package mcap.io.scenario;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.io.JsonInput;
import mcap.model.Cap;
import mcap.model.Limits;
import mcap.model.Link;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Place;
import mcap.model.Range;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.InputException;
import mcap.text.Numbers;

/** Reads the keys of one scenario. It never descends where the format has nothing, so nesting cannot exhaust it. */
public final class ScenarioReader {
    private static final List<String> KEYS = List.of(
            "version",
            "name",
            "notes",
            "seed",
            "trials",
            "moves",
            "moveChance",
            "cloud",
            "radio",
            "caps",
            "users",
            "exercise");
    private static final Map<Scope, Map<String, Parameter>> PARAMETERS = new EnumMap<>(Scope.class);

    static {
        for (Parameter parameter : Parameter.values()) {
            PARAMETERS
                    .computeIfAbsent(parameter.scope(), scope -> new LinkedHashMap<>())
                    .put(parameter.key(), parameter);
        }
    }

    private final JsonInput in;
    private final boolean keepLinks;
    private final Map<String, String> firstLinkTo = new LinkedHashMap<>();
    private Scenario scenario = Scenario.EMPTY;
    private List<Cap> caps = List.of();
    private List<User> users = List.of();
    private String exercise = "";
    private int linkCount;
    private Optional<StatedChance> moveChance = Optional.empty();

    /** It may stand before the rule that it belongs to. */
    private record StatedChance(double value, String place) {
        MoveRule addedTo(MoveRule rule) {
            try {
                return rule.withChance(value);
            } catch (InputException problem) {
                throw problem.at(place);
            }
        }
    }

    /** What has been read so far of a CAP, a user or a link. */
    private static final class Draft {
        String id = "";
        double x;
        double y;
        ParameterValues values = ParameterValues.NONE;
        boolean forbidden;
        final Map<String, Link> links = new HashMap<>();
    }

    /** Without its links, a file of any size is checked against the limits in little memory. */
    public ScenarioReader(JsonInput in, boolean keepLinks) {
        this.in = in;
        this.keepLinks = keepLinks;
    }

    public ScenarioFile readFile() throws IOException {
        Scenario read = read();
        return new ScenarioFile(read, exercise);
    }

    private Scenario read() throws IOException {
        in.object(this::member, "version", "caps", "users");
        moveChance.ifPresent(chance -> scenario = scenario.withMoves(chance.addedTo(scenario.moves())));
        IdIndex capIds = new IdIndex(caps);
        Map<String, String> respelt = new HashMap<>();
        firstLinkTo.forEach((id, place) -> respelt.put(
                id, capIds.find(id).orElseThrow(() -> new InputException("there is no CAP with this id").at(place))));
        respelt.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        return scenario.withPlaces(
                caps,
                respelt.isEmpty()
                        ? users
                        : users.stream().map(user -> relinked(user, respelt)).toList());
    }

    private static User relinked(User user, Map<String, String> respelt) {
        Map<String, Link> links = new HashMap<>();
        user.links().forEach((id, link) -> {
            if (links.put(respelt.getOrDefault(id, id), link) != null) {
                throw new InputException("user " + Numbers.quote(user.id()) + " has two links to " + Numbers.quote(id));
            }
        });
        return user.withLinks(links);
    }

    static void checkVersion(JsonInput in, int newest) throws IOException {
        long version = in.whole();
        if (version > newest) {
            throw in.problem("the file has version " + version + ", and this MCAP Explorer reads version " + newest
                    + "; a newer one is needed");
        }
        if (version < 1) {
            throw in.problem("must be " + newest + ", but is " + version);
        }
    }

    private void member(String key) throws IOException {
        switch (key) {
            case "version" -> checkVersion(in, ScenarioJson.VERSION);
            case "name" -> scenario = scenario.withText(in.text(), scenario.notes());
            case "notes" -> scenario = scenario.withText(scenario.name(), in.text());
            case "seed" -> scenario = scenario.withSeed(in.whole());
            case "trials" -> {
                long trials = in.whole();
                scenario = scenario.withTrials(in.checked(() -> Scenario.checkTrials(trials)));
            }
            case "moves" -> {
                String rule = in.text();
                scenario = scenario.withMoves(MoveRule.of(in.checked(() -> MoveOrder.parse(rule))));
            }
            case "moveChance" -> {
                double chance = in.number(Range.NOT_NEGATIVE);
                moveChance = Optional.of(new StatedChance(chance, in.lastPlace()));
            }
            case "cloud" -> environment(Scope.CLOUD);
            case "radio" -> environment(Scope.RADIO);
            case "caps" -> caps = in.list(Limits.CAPS, element -> cap());
            case "users" -> users = in.list(Limits.USERS, element -> user());
            case "exercise" -> exercise = in.textOrNothing();
            default -> throw in.unknownKey(key, KEYS);
        }
    }

    private void environment(Scope scope) throws IOException {
        in.object(key -> scenario = scenario.withEnvironment(parameter(scenario.environment(), scope, key)));
    }

    private Cap cap() throws IOException {
        Draft cap = place(Scope.CAP);
        return new Cap(cap.id, cap.x, cap.y, cap.values);
    }

    private User user() throws IOException {
        Draft user = place(Scope.USER);
        return new User(user.id, user.x, user.y, user.values, keepLinks ? user.links : Map.of());
    }

    private Draft place(Scope scope) throws IOException {
        Draft place = new Draft();
        in.object(key -> placeMember(place, scope, key), "id", "x", "y");
        return place;
    }

    private void placeMember(Draft place, Scope scope, String key) throws IOException {
        if (key.equals("id")) {
            String id = in.text();
            place.id = in.checked(() -> Place.checkId(id));
        } else if (key.equals("x")) {
            place.x = in.number(Range.METRES);
        } else if (key.equals("y")) {
            place.y = in.number(Range.METRES);
        } else if (key.equals("links") && scope == Scope.USER) {
            in.object(capId -> link(place, capId));
        } else {
            place.values = parameter(place.values, scope, key);
        }
    }

    private void link(Draft user, String capId) throws IOException {
        in.checked(() -> Place.checkId(capId));
        if (++linkCount > Limits.LINKS) {
            throw in.problem("there are more than " + Numbers.count(Limits.LINKS, "link") + ", which is the limit");
        }
        if (firstLinkTo.size() > Limits.CAPS) {
            throw in.problem("the links name more CAPs than there may be");
        }
        Draft link = new Draft();
        in.object(key -> {
            if (key.equals("forbidden")) {
                link.forbidden = in.flag();
            } else {
                link.values = parameter(link.values, Scope.LINK, key);
            }
        });
        if (!firstLinkTo.containsKey(capId)) {
            firstLinkTo.put(capId, in.lastPlace());
        }
        user.links.put(capId, new Link(link.values, link.forbidden));
    }

    private ParameterValues parameter(ParameterValues values, Scope scope, String key) throws IOException {
        Map<String, Parameter> known = Objects.requireNonNull(PARAMETERS.get(scope));
        Parameter parameter = known.get(key);
        if (parameter == null) {
            throw in.unknownKey(
                    key,
                    Stream.concat(otherKeys(scope), known.keySet().stream()).toList());
        }
        return values.with(parameter, in.number(parameter.range()));
    }

    private static Stream<String> otherKeys(Scope scope) {
        return switch (scope) {
            case USER -> Stream.of("id", "x", "y", "links");
            case CAP -> Stream.of("id", "x", "y");
            case LINK -> Stream.of("forbidden");
            case CLOUD, RADIO -> Stream.empty();
        };
    }
}
