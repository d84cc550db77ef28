package mcap.importing.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.io.table.ColumnRole;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * The unit in which a column is read.
 *
 * @param scale what its numbers are multiplied by to be in the role's unit
 * @param doubt what to tell the user after the column's name, or nothing
 * @param usable false where the heading names a unit that cannot be converted
 * @param assumed whether neither the heading nor the user names a unit
 */
public record ColumnUnit(String name, double scale, Optional<String> doubt, boolean usable, boolean assumed) {
    /** For a column that holds no numbers. */
    public static final ColumnUnit NONE = new ColumnUnit("", 1, Optional.empty(), true, false);

    private static final Map<String, List<String>> COMPOUNDS = Map.of(
            "cycles/B", List.of("cycles/bit", "cycles/kB", "Mcycle/MB", "Gcycle/MB"),
            "J/bit", List.of("μJ/bit", "nJ/bit", "J/bytes", "J/Mbit", "J/MB"),
            "J/Gcycle", List.of("J/cycles", "nJ/cycles", "J/Mcycle"),
            "s/J", List.of("ms/J"));

    /** The unit that the heading names, or else the role's own. */
    public static ColumnUnit ofHeading(String heading, ColumnRole role) {
        return role.isNumber() || role.isPair() ? new HeadingUnit(heading, role).read() : NONE;
    }

    /** The unit that the user chose, whatever the heading says. */
    public static ColumnUnit chosen(String name, ColumnRole role) {
        if (choices(role).isEmpty()) {
            throw new InputException(role.key() + " has no unit");
        }
        if (name.matches(".*[kKMGT]b\\b.*")) {
            throw new InputException(Numbers.quote(name) + " may mean bits or bytes; write it like Mbit or MB");
        }
        return Optional.of(Unit.of(role))
                .filter(own -> own.name().equals(name))
                .or(() -> Unit.parse(name))
                .filter(Unit.of(role)::fits)
                .map(unit -> of(unit, role))
                .orElseThrow(() -> new InputException(Numbers.quote(name) + " is no unit of " + role.key()
                        + "; choose from " + String.join(", ", choices(role))));
    }

    /** The usual units of a role, its own first. */
    public static List<String> choices(ColumnRole role) {
        if (!role.isNumber() && !role.isPair()) {
            return List.of();
        }
        Unit own = Unit.of(role);
        Stream<String> simple = own.spellingsThatFit().stream()
                .flatMap(word -> Unit.named(word).stream())
                .map(Unit::name);
        return Stream.of(Stream.of(own.name()), simple, COMPOUNDS.getOrDefault(role.unit(), List.of()).stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    static ColumnUnit of(Unit unit, ColumnRole role) {
        return new ColumnUnit(unit.name(), unit.in(Unit.of(role)), Optional.empty(), true, false);
    }

    ColumnUnit doubted(String reason) {
        return new ColumnUnit(name, scale, Optional.of(reason), usable, assumed);
    }

    /** The unit that is most likely meant if this one is not: the one that the doubt names, or else the first on offer. */
    public String alternative(ColumnRole role) {
        return choices(role).stream()
                .filter(other -> !other.equals(name))
                .min(Comparator.comparing(other -> !other.equals(name.replace("B", "bit"))
                        && !doubt.orElse("").contains(" in " + other + ",")))
                .orElse(name);
    }
}
