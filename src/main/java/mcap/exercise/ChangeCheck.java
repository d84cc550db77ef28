package mcap.exercise;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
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
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a scenario differs from an exercise's own in what may not change. Users and CAPs are known by their ids,
 * and a new one is compared with one that has the defaults. Where they may be removed too, each may pass as either.
 * A parameter is compared by its value in force with the value
 * that it would have in the same scenario had it been left alone: a derived one may follow what it depends on, and may not
 * be held back.
 */
final class ChangeCheck {
    /** A spreadsheet keeps 15 digits. */
    private static final double SAME_WITHIN = 1e-13;

    private final Scenario given;
    private final Scenario now;
    private final Map<String, Changeable> allowed;
    private final boolean boundsOnDefaults;
    private final Map<String, Cap> caps;
    private final Map<Changeable, ForbiddenChange> found = new LinkedHashMap<>();

    private ChangeCheck(
            Scenario given,
            Scenario now,
            Map<String, Changeable> allowed,
            boolean boundsOnDefaults,
            Map<String, Cap> caps) {
        this.given = given;
        this.now = now;
        this.allowed = allowed;
        this.boundsOnDefaults = boundsOnDefaults;
        this.caps = caps;
    }

    static List<ForbiddenChange> find(Scenario given, Scenario now, List<Changeable> allowed) {
        return find(given, now, allowed, true);
    }

    /** A new user or CAP begins with the defaults, which work in progress may still have where they are out of bounds. */
    static List<ForbiddenChange> findInProgress(Scenario given, Scenario now, List<Changeable> allowed) {
        return find(given, now, allowed, false);
    }

    private static List<ForbiddenChange> find(
            Scenario given, Scenario now, List<Changeable> allowed, boolean boundsOnDefaults) {
        ChangeCheck check = new ChangeCheck(
                given,
                now,
                allowed.stream().collect(Collectors.toMap(Changeable::key, one -> one)),
                boundsOnDefaults,
                byId(now.caps()));
        check.members(Changeable.USERS, Changeable.NEW_USERS, given.users(), now.users());
        check.members(Changeable.CAPS, Changeable.NEW_CAPS, given.caps(), now.caps());
        check.places();
        check.settings();
        return List.copyOf(check.found.values());
    }

    private void members(
            Changeable kind, Changeable adding, List<? extends Place> before, List<? extends Place> after) {
        if (isAllowed(kind)) {
            return;
        }
        Map<String, ? extends Place> old = byId(before);
        Map<String, ? extends Place> present = byId(after);
        String rule = isAllowed(adding) ? "may only be added" : "may not be added or removed";
        before.stream()
                .filter(place -> !present.containsKey(place.id()))
                .forEach(place -> add(kind, rule, () -> name(place) + " was removed or renamed"));
        after.stream()
                .filter(place -> !old.containsKey(place.id()) && !isAllowed(adding))
                .forEach(place -> add(kind, rule, () -> name(place) + " is new"));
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

    /**
     * A link is compared with the given one only if both of its ends count as given. So counting a place as new, wherever it
     * is valid as that, never makes another invalid.
     */
    private void places() {
        Map<String, Cap> oldCaps = byId(given.caps());
        Map<String, User> oldUsers = byId(given.users());
        if (isAllowed(Changeable.CAPS) || isAllowed(Changeable.USERS)) {
            Set<PlaceKey> notNew = invalidAsNew();
            oldCaps.values().removeIf(cap -> isAllowed(Changeable.CAPS) && !notNew.contains(PlaceKey.of(cap)));
            oldUsers.values().removeIf(user -> isAllowed(Changeable.USERS) && !notNew.contains(PlaceKey.of(user)));
        }
        now.caps().forEach(cap -> place(oldCaps.get(cap.id()), cap));
        for (User user : now.users()) {
            User old = oldUsers.get(user.id());
            place(old, user);
            Stream.concat(old == null ? Stream.empty() : old.links().keySet().stream(), user.links().keySet().stream())
                    .distinct()
                    .flatMap(id -> Stream.ofNullable(caps.get(id)))
                    .forEach(cap -> link(
                            old != null && oldCaps.containsKey(cap.id()) ? old.link(cap.id()) : Link.UNSET, user, cap));
        }
    }

    private Set<PlaceKey> invalidAsNew() {
        Set<PlaceKey> invalid = new HashSet<>();
        PlaceKey.places(now).stream()
                .filter(place -> fails(check -> check.place(null, place)))
                .forEach(place -> invalid.add(PlaceKey.of(place)));
        for (User user : now.users()) {
            for (String id : user.links().keySet()) {
                Cap cap = Objects.requireNonNull(caps.get(id));
                if (fails(check -> check.link(Link.UNSET, user, cap))) {
                    invalid.addAll(List.of(PlaceKey.of(user), PlaceKey.of(cap)));
                }
            }
        }
        return invalid;
    }

    private boolean fails(Consumer<ChangeCheck> part) {
        ChangeCheck trial = new ChangeCheck(given, now, allowed, boundsOnDefaults, caps);
        part.accept(trial);
        return !trial.found.isEmpty();
    }

    /** Without an old one, the place is new. */
    private void place(@Nullable Place old, Place place) {
        if (old != null && !(isSame(old.x(), place.x()) && isSame(old.y(), place.y()))) {
            Supplier<String> moved = () -> name(place) + " was moved from " + position(old);
            report(Changeable.POSITIONS, moved, () -> moved.get() + " to " + position(place));
        }
        Scope scope = PlaceKey.of(place).scope();
        ToDoubleBiFunction<ParameterValues, Parameter> inForce = place instanceof User user
                ? (values, parameter) -> now.valueOf(user.withValues(values), parameter)
                : ParameterValues::get;
        parameters(scope, name(place), old == null ? ParameterValues.NONE : old.values(), place.values(), inForce);
        if (old == null && boundsOnDefaults) {
            for (Parameter parameter : scope.parameters()) {
                if (!parameter.isDerived()
                        && isSame(parameter.defaultValue(), place.values().get(parameter))) {
                    bounds(Changeable.of(parameter), parameter.defaultValue(), name(place) + " has ");
                }
            }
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
        if (given.trials() != now.trials()) {
            bounds(Changeable.TRIALS, now.trials(), "it is ");
        }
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
        for (Parameter parameter : scope.parameters()) {
            double value = inForce.applyAsDouble(values, parameter);
            double due = inForce.applyAsDouble(restored(values, old, parameter), parameter);
            if (!isSame(due, value)) {
                Changeable what = Changeable.of(parameter);
                kept &= isAllowed(what);
                String subject = scope == Scope.CLOUD || scope == Scope.RADIO ? "it is " : owner + " has ";
                report(
                        what,
                        () -> owner + " has " + Numbers.exact(value) + " in place of " + Numbers.exact(due),
                        () -> subject + what.amount(value) + " in place of " + what.amount(due));
                bounds(what, value, owner + " has ");
            }
        }
        return kept;
    }

    private void bounds(Changeable what, double value, String subject) {
        Changeable limited = allowed.getOrDefault(what.key(), what);
        limited.bounds()
                .filter(bounds -> (value < bounds.low() && !isSame(bounds.low(), value))
                        || (value > bounds.high() && !isSame(bounds.high(), value)))
                .ifPresent(bounds -> add(
                        what,
                        "must be " + limited.boundsText(),
                        () -> subject + Numbers.exact(value),
                        () -> subject + what.amount(value)));
    }

    private boolean isAllowed(Changeable what) {
        return allowed.containsKey(what.key());
    }

    private List<Parameter> fixedIn(Scope scope) {
        return scope.parameters().stream()
                .filter(parameter -> !isAllowed(Changeable.of(parameter)))
                .toList();
    }

    private static ParameterValues restored(ParameterValues values, ParameterValues old, Parameter parameter) {
        return old.has(parameter) ? values.with(parameter, old.get(parameter)) : values.without(parameter);
    }

    private void report(Changeable what, Supplier<String> detail) {
        report(what, detail, detail);
    }

    private void report(Changeable what, Supplier<String> detail, Supplier<String> inWords) {
        if (!isAllowed(what)) {
            add(what, "may not change", detail, inWords);
        }
    }

    private void add(Changeable what, String rule, Supplier<String> detail) {
        add(what, rule, detail, detail);
    }

    private void add(Changeable what, String rule, Supplier<String> detail, Supplier<String> inWords) {
        found.compute(
                what,
                (key, known) -> known == null
                        ? new ForbiddenChange(what, rule, detail.get(), List.of(inWords.get()), 1)
                        : known.and(rule, inWords));
    }

    private static String position(Place place) {
        return "x = " + Numbers.exact(place.x()) + ", y = " + Numbers.exact(place.y());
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
