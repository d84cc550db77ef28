package mcap.importing.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;
import mcap.text.CellText;
import mcap.text.Spelling;

/** Recognises a column by its heading, in any case or usual spelling, with or without a unit. */
public final class ColumnNames {
    private static final List<List<ColumnRole>> AXES =
            List.of(List.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE), List.of(ColumnRole.X, ColumnRole.Y));

    private static final Map<Scope, ColumnNames> BY_SCOPE = new ConcurrentHashMap<>();

    private final Scope scope;
    private final Map<String, ColumnRole> stems = new HashMap<>();
    private final Map<String, ColumnRole> spellings = new HashMap<>();

    private ColumnNames(Scope scope) {
        this.scope = scope;
        for (ColumnRole role : ColumnRole.choices(scope)) {
            if (!role.equals(ColumnRole.IGNORED) && !role.equals(ColumnRole.ID) && !role.isPair()) {
                HeadingWords.stems(role).forEach(stem -> add(stem, role));
            }
        }
        spellings.putAll(stems);
    }

    public static ColumnNames of(Scope scope) {
        return BY_SCOPE.computeIfAbsent(scope, ColumnNames::new);
    }

    private void add(String stem, ColumnRole role) {
        stems.put(stem, role);
        if (role.isNumber()) {
            Stream.concat(Stream.of(role.unit()), Unit.of(role).spellingsThatFit().stream())
                    .map(HeadingWords::plain)
                    .filter(unit -> !unit.isEmpty() && !unit.equals("in"))
                    .forEach(unit -> {
                        spellings.put(stem + unit, role);
                        spellings.put(stem + "in" + unit, role);
                    });
        }
    }

    /** A role for each heading that leaves no doubt. Of the columns that could name the rows, only the likeliest is taken. */
    public List<ColumnRole> sure(List<String> headings) {
        List<ColumnRole> roles =
                new ArrayList<>(headings.stream().map(this::roleOf).toList());
        // A value that is given in its own unit and again in another is read once.
        for (int column = 0; column < roles.size(); column++) {
            ColumnRole role = roles.get(column);
            if (role.isNumber()
                    && isConverted(headings.get(column), role)
                    && IntStream.range(0, roles.size())
                            .anyMatch(other ->
                                    roles.get(other).equals(role) && !isConverted(headings.get(other), role))) {
                roles.set(column, ColumnRole.IGNORED);
            }
        }
        markId(roles, headings, HeadingWords.list(scope.key() + ".id"));
        return roles;
    }

    private static boolean isConverted(String heading, ColumnRole role) {
        return ColumnUnit.ofHeading(heading, role).scale() != 1;
    }

    private ColumnRole roleOf(String heading) {
        ColumnRole stem = stems.getOrDefault(withoutBrackets(heading), ColumnRole.IGNORED);
        boolean compound = stem.unit().contains("/") && isConverted(heading, stem);
        return spellings.getOrDefault(HeadingWords.plain(heading), compound ? stem : ColumnRole.IGNORED);
    }

    private static String withoutBrackets(String heading) {
        return HeadingWords.plain(
                HeadingUnit.BRACKETS.matcher(HeadingWords.normal(heading)).replaceAll(""));
    }

    private static void markId(List<ColumnRole> roles, List<String> headings, List<String> ids) {
        List<String> names = headings.stream().map(HeadingWords::plain).toList();
        ids.stream()
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0 && roles.get(column).equals(ColumnRole.IGNORED))
                .findFirst()
                .ifPresent(column -> roles.set(column, ColumnRole.ID));
    }

    /**
     * The sure roles. Where those give no position, it is sought under headings in other languages, then under headings
     * that hold a telling word, and then in a column whose first cells are whole positions.
     */
    public List<ColumnRole> guess(List<String> headings, List<List<String>> rows) {
        List<ColumnRole> sure = sure(headings);
        if (scope == Scope.LINK || ColumnRole.suffice(sure)) {
            return sure;
        }
        Optional<List<ColumnRole>> found = byAxes(
                        sure, headings, (heading, words) -> words.contains(withoutBrackets(heading)))
                .or(() -> byAxes(sure, headings, HeadingWords::hasAny))
                .or(() -> byCells(sure, headings, rows));
        found.filter(roles -> !roles.contains(ColumnRole.ID))
                .ifPresent(roles -> markId(roles, headings, HeadingWords.list("other.id")));
        return found.orElse(sure);
    }

    private static Optional<List<ColumnRole>> byAxes(
            List<ColumnRole> sure, List<String> headings, BiPredicate<String, List<String>> matches) {
        for (List<ColumnRole> axes : AXES) {
            List<ColumnRole> roles = new ArrayList<>(sure);
            List<List<String>> words = axes.stream()
                    .map(axis -> Stream.concat(
                                    HeadingWords.stems(axis).stream(),
                                    HeadingWords.list("other." + axis.key()).stream())
                            .toList())
                    .toList();
            for (int column = 0; column < roles.size(); column++) {
                boolean first = matches.test(headings.get(column), words.get(0));
                boolean second = matches.test(headings.get(column), words.get(1));
                ColumnRole axis = axes.get(first ? 0 : 1);
                if (first != second && roles.get(column).equals(ColumnRole.IGNORED) && !sure.contains(axis)) {
                    roles.set(column, axis);
                }
            }
            if (roles.containsAll(axes)) {
                return Optional.of(roles);
            }
        }
        return Optional.empty();
    }

    private static Optional<List<ColumnRole>> byCells(
            List<ColumnRole> sure, List<String> headings, List<List<String>> rows) {
        for (int column = 0; column < sure.size(); column++) {
            int index = column;
            List<String> cells = rows.stream()
                    .filter(row -> index < row.size() && !CellText.isBlank(row.get(index)))
                    .map(row -> row.get(index))
                    .toList();
            if (sure.get(column).equals(ColumnRole.IGNORED)
                    && cells.stream().anyMatch(PositionCell::isSurely)
                    && 2
                                    * cells.stream()
                                            .flatMap(cell -> PositionCell.of(cell).stream())
                                            .count()
                            >= cells.size()) {
                List<ColumnRole> roles = new ArrayList<>(sure);
                roles.replaceAll(role -> role.isPosition() ? ColumnRole.IGNORED : role);
                roles.set(column, PositionCell.guess(headings.get(column), cells));
                return Optional.of(roles);
            }
        }
        return Optional.empty();
    }

    /** Whether these headings, by themselves, make a table. */
    public boolean isHeader(List<String> headings) {
        return ColumnRole.suffice(guess(headings, List.of()));
    }

    /** The role that an unrecognised heading comes close to: misspelt, or with a unit that we do not know. */
    public Optional<ColumnRole> resemblance(String heading) {
        String name = HeadingWords.plain(heading);
        ColumnRole withoutUnit = spellings.get(withoutBrackets(heading));
        if (withoutUnit != null || name.length() < 5) {
            return Optional.ofNullable(withoutUnit);
        }
        return Spelling.nearest(name, new TreeSet<>(spellings.keySet())).map(spellings::get);
    }
}
