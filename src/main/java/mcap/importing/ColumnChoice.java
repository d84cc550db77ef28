package mcap.importing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;

/**
 * A choice for one column that a message advises.
 *
 * @param unit empty to leave it to the heading
 */
record ColumnChoice(InputTable table, int column, ColumnRole role, String unit) {
    ColumnChoice(InputTable table, int column, ColumnRole role) {
        this(table, column, role, "");
    }

    /** The choices that read two columns, or one column of pairs, as these roles. */
    static List<ColumnChoice> position(InputTable table, int first, int second, ColumnRole pair, String unit) {
        if (first == second) {
            return List.of(new ColumnChoice(table, first, pair, unit));
        }
        return List.of(
                new ColumnChoice(table, first, axes(pair).get(0), unit),
                new ColumnChoice(table, second, axes(pair).get(1), unit));
    }

    private static List<ColumnRole> axes(ColumnRole pair) {
        return pair.equals(ColumnRole.X_Y)
                ? List.of(ColumnRole.X, ColumnRole.Y)
                : pair.equals(ColumnRole.LAT_LON)
                        ? List.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE)
                        : List.of(ColumnRole.LONGITUDE, ColumnRole.LATITUDE);
    }

    String advice() {
        return advice(List.of(this));
    }

    /** The options to copy, or the lists to choose from. */
    static String advice(List<ColumnChoice> choices) {
        if (choices.get(0).table.frontend() == Frontend.COMMAND) {
            return choices.stream().map(ColumnChoice::option).collect(Collectors.joining(" ", "use ", ""));
        }
        Map<Scope, String> byTable = choices.stream()
                .collect(Collectors.groupingBy(
                        choice -> choice.table.scope(),
                        TreeMap::new,
                        Collectors.mapping(ColumnChoice::control, Collectors.joining(" and "))));
        return byTable.entrySet().stream()
                .map(part -> part.getValue()
                        + (byTable.size() == 1
                                ? ""
                                : part.getKey() == Scope.CAP ? " in the CAP table" : " in the user table"))
                .collect(Collectors.joining(", and ", "choose ", ""));
    }

    private String option() {
        return "--" + table.scope().key() + "-column " + role.key() + (unit.isEmpty() ? "" : ":" + unit) + "="
                + table.argument(column);
    }

    private String control() {
        boolean onlyUnit = !unit.isEmpty() && table.roles().get(column).equals(role);
        return (onlyUnit ? "" : "“" + role.label() + "” ") + (unit.isEmpty() ? "" : "“in " + unit + "” ") + "above “"
                + table.label(column) + "”";
    }
}
