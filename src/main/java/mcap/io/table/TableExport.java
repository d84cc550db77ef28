package mcap.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mcap.game.Coverage;
import mcap.model.Cap;
import mcap.model.Channel;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.Numbers;

/** A scenario's tables as CSV that imports back unchanged. A value that is not set is an empty cell. */
public final class TableExport {
    /** The headings of two columns in the table of links that are only for information. */
    public static final List<String> LINK_NOTES = List.of("distanceM", "computedEfficiency");

    private TableExport() {}

    /** Writes the table of the scope USER, CAP or LINK. */
    public static void write(Path file, Scenario scenario, Scope scope, CsvStyle style) throws IOException {
        List<List<String>> rows = switch (scope) {
            case USER -> places(scenario.users(), scope);
            case CAP -> places(scenario.caps(), scope);
            case LINK -> links(scenario);
            case CLOUD, RADIO -> throw new IllegalArgumentException("there is no table for " + scope);
        };
        Csv.write(file, rows, scope == Scope.LINK ? 2 : 1, style);
    }

    private static List<List<String>> places(List<? extends Place> places, Scope scope) {
        List<Parameter> parameters = scope.parameters();
        List<List<String>> rows = new ArrayList<>();
        rows.add(header(List.of(ColumnRole.ID.key(), ColumnRole.X.key(), ColumnRole.Y.key()), parameters));
        for (Place place : places) {
            List<String> cells = List.of(place.id(), Numbers.exact(place.x()), Numbers.exact(place.y()));
            rows.add(row(cells, place.values(), parameters));
        }
        return rows;
    }

    /** Every link that is in range or has something set. */
    private static List<List<String>> links(Scenario scenario) {
        List<Parameter> parameters = Scope.LINK.parameters();
        List<List<String>> rows = new ArrayList<>();
        rows.add(header(
                List.of(
                        ColumnRole.USER.key(),
                        ColumnRole.CAP.key(),
                        LINK_NOTES.get(0),
                        LINK_NOTES.get(1),
                        ColumnRole.FORBIDDEN.key()),
                parameters));
        Coverage coverage = new Coverage(scenario);
        for (User user : scenario.users()) {
            for (int index : coverage.candidates(user)) {
                Cap cap = scenario.caps().get(index);
                Channel channel = Channel.between(user, cap, scenario.radio());
                List<String> cells = List.of(
                        user.id(),
                        cap.id(),
                        Numbers.significant(channel.metres(), 6),
                        Numbers.significant(channel.computedEfficiency(), 6),
                        channel.link().forbidden() ? "yes" : "no");
                rows.add(row(cells, channel.link().values(), parameters));
            }
        }
        return rows;
    }

    private static List<String> header(List<String> first, List<Parameter> parameters) {
        return Stream.concat(first.stream(), parameters.stream().map(Parameter::key))
                .toList();
    }

    private static List<String> row(List<String> first, ParameterValues values, List<Parameter> parameters) {
        Stream<String> rest =
                parameters.stream().map(parameter -> values.has(parameter) ? Numbers.exact(values.get(parameter)) : "");
        return Stream.concat(first.stream(), rest).toList();
    }
}
