package mcap.exercise;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.model.Cap;
import mcap.model.Channel;
import mcap.model.Link;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.Numbers;

/**
 * Finds where a scenario differs from an exercise's own in what may not change. Users and CAPs are known by their ids,
 * and a new one is compared with one that has the defaults. A parameter is compared by its value in force with the value
 * that it would have in the same scenario had it been left alone: a derived one may follow what it depends on, and may not
 * be held back.
 */
final class ChangeCheck {
    /** A spreadsheet keeps 15 digits. */
    private static final double SAME_WITHIN = 1e-13;

    private final Scenario given;
    private final Scenario now;
    private final Set<Parameter> fixedParameters = EnumSet.noneOf(Parameter.class);
    private final List<Changeable> allowed;
    private final Map<Changeable, ForbiddenChange> found = new LinkedHashMap<>();

    private ChangeCheck(Scenario given, Scenario now, List<Changeable> allowed) {
        this.given = given;
        this.now = now;
        this.allowed = allowed;
        Arrays.stream(Parameter.values())
                .filter(parameter -> !allowed.contains(Changeable.of(parameter)))
                .forEach(fixedParameters::add);
    }

    static List<ForbiddenChange> find(Scenario given, Scenario now, List<Changeable> allowed) {
        ChangeCheck check = new ChangeCheck(given, now, allowed);
        check.members(Changeable.USERS, given.users(), now.users());
        check.members(Changeable.CAPS, given.caps(), now.caps());
        check.places();
        check.settings();
        return List.copyOf(check.found.values());
    }

    private void members(Changeable kind, List<? extends Place> before, List<? extends Place> after) {
        Map<String, ? extends Place> old = byId(before);
        Map<String, ? extends Place> present = byId(after);
        before.stream()
                .filter(place -> !present.containsKey(place.id()))
                .forEach(place -> report(kind, () -> name(place) + " was removed or renamed"));
        after.stream()
                .filter(place -> !old.containsKey(place.id()))
                .forEach(place -> report(kind, () -> name(place) + " is new"));
        // The order decides who moves first, how ties are broken and who gets which random number.
        Iterator<? extends Place> expected =
                before.stream().filter(place -> present.containsKey(place.id())).iterator();
        for (Place place : after) {
            Place due = old.containsKey(place.id()) ? expected.next() : place;
            if (!due.id().equals(place.id())) {
                report(Changeable.ORDER, () -> name(place) + " now comes before " + name(due));
                return;
            }
        }
    }

    private void places() {
        Map<String, Cap> oldCaps = byId(given.caps());
        for (Cap cap : now.caps()) {
            Cap old = oldCaps.getOrDefault(cap.id(), new Cap(cap.id(), cap.x(), cap.y()));
            position(old, cap, Changeable.CAPS);
            parameters(Scope.CAP, name(cap), old.values(), cap.values(), ParameterValues::get);
        }
        Map<String, User> oldUsers = byId(given.users());
        Map<String, Cap> caps = byId(now.caps());
        for (User user : now.users()) {
            User old = oldUsers.getOrDefault(user.id(), new User(user.id(), user.x(), user.y()));
            position(old, user, Changeable.USERS);
            parameters(
                    Scope.USER,
                    name(user),
                    old.values(),
                    user.values(),
                    (values, parameter) -> now.valueOf(user.withValues(values), parameter));
            Stream.concat(old.links().keySet().stream(), user.links().keySet().stream())
                    .distinct()
                    .flatMap(id -> Stream.ofNullable(caps.get(id)))
                    .forEach(cap -> link(old.link(cap.id()), user, cap));
        }
    }

    private void position(Place old, Place place, Changeable kind) {
        if (!isSame(old.x(), place.x()) || !isSame(old.y(), place.y())) {
            report(
                    Changeable.POSITIONS,
                    () -> name(place) + " was moved from x = " + Numbers.exact(old.x()) + ", y = "
                            + Numbers.exact(old.y())
                            + (allowed.contains(kind) ? " (if it is a new one, give it a new name)" : ""));
        }
    }

    private void link(Link old, User user, Cap cap) {
        Link link = user.link(cap.id());
        if (link.equals(old)) {
            return;
        }
        String name = "the link from " + name(user) + " to " + name(cap);
        User alone = user.withLinks(Map.of());
        Function<Link, Channel> channel = set -> Channel.between(alone.withLink(cap.id(), set), cap, now.radio());
        boolean kept = parameters(
                Scope.LINK,
                name,
                old.values(),
                link.values(),
                (values, parameter) -> channel.apply(link.withValues(values)).get(parameter));
        ParameterValues fair = link.values();
        for (Parameter parameter : fixedIn(Scope.LINK)) {
            fair = restored(fair, old.values(), parameter);
        }
        // Pinning both efficiencies brings a CAP into range, even at the values that they had.
        boolean open = channel.apply(link).isOpen();
        if (link.forbidden() != old.forbidden()) {
            report(Changeable.LINKS, () -> name + (link.forbidden() ? " was forbidden" : " was allowed"));
        } else if (kept && open != channel.apply(old.withValues(fair)).isOpen()) {
            report(Changeable.LINKS, () -> name + (open ? " was pinned into range" : " was unpinned out of range"));
        }
    }

    private void settings() {
        parameters(Scope.CLOUD, "the cloud", given.environment(), now.environment(), ParameterValues::get);
        parameters(Scope.RADIO, "the radio", given.environment(), now.environment(), ParameterValues::get);
        setting(Changeable.SEED, given.seed(), now.seed(), String::valueOf);
        setting(Changeable.TRIALS, given.trials(), now.trials(), String::valueOf);
        setting(Changeable.MOVES, given.moves(), now.moves(), rule -> '"' + rule.label() + '"');
    }

    private <T> void setting(Changeable what, T old, T value, Function<T, String> text) {
        if (!old.equals(value)) {
            report(what, () -> "it is " + text.apply(value) + " in place of " + text.apply(old));
        }
    }

    /** Returns whether those that may not change are as they were. */
    private boolean parameters(
            Scope scope,
            String owner,
            ParameterValues old,
            ParameterValues values,
            ToDoubleBiFunction<ParameterValues, Parameter> inForce) {
        if (old.equals(values)) {
            return true;
        }
        boolean kept = true;
        for (Parameter parameter : fixedIn(scope)) {
            double value = inForce.applyAsDouble(values, parameter);
            double due = inForce.applyAsDouble(restored(values, old, parameter), parameter);
            if (!isSame(due, value)) {
                kept = false;
                report(
                        Changeable.of(parameter),
                        () -> owner + " has " + Numbers.exact(value) + " in place of " + Numbers.exact(due));
            }
        }
        return kept;
    }

    private List<Parameter> fixedIn(Scope scope) {
        return fixedParameters.stream().filter(known -> known.scope() == scope).toList();
    }

    private static ParameterValues restored(ParameterValues values, ParameterValues old, Parameter parameter) {
        return old.has(parameter) ? values.with(parameter, old.get(parameter)) : values.without(parameter);
    }

    private void report(Changeable what, Supplier<String> detail) {
        if (!allowed.contains(what)) {
            found.compute(
                    what,
                    (key, known) -> known == null
                            ? new ForbiddenChange(what, detail.get(), 1)
                            : new ForbiddenChange(what, known.first(), known.count() + 1));
        }
    }

    private static boolean isSame(double due, double value) {
        return Math.abs(value - due) <= SAME_WITHIN * Math.abs(due);
    }

    private static String name(Place place) {
        return place instanceof Cap ? "CAP " + place.id() : place.id();
    }

    private static <P extends Place> Map<String, P> byId(List<P> places) {
        return places.stream().collect(Collectors.toMap(Place::id, place -> place));
    }
}
