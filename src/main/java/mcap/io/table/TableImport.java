package mcap.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.game.Coverage;
import mcap.model.Cap;
import mcap.model.InputException;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import org.jspecify.annotations.Nullable;

/** A scenario made from tables, and what the user should know about it. */
public record TableImport(Scenario scenario, List<String> warnings) {
    public TableImport {
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads the tables whole. Either of the first two may be left out.
     *
     * @throws InputException with the file, the row, the column and the cause
     */
    public static TableImport of(
            @Nullable InputTable caps,
            @Nullable InputTable users,
            @Nullable InputTable links,
            @Nullable District district) {
        Stream.of(caps, users, links).filter(Objects::nonNull).forEach(TableImport::checkRoles);
        ImportWarnings warnings = new ImportWarnings();
        List<InputTable> tables =
                Stream.of(caps, users).filter(Objects::nonNull).toList();
        boolean degrees = usesDegrees(tables, district != null, warnings);
        List<ImportedPlace> capSites =
                caps == null ? List.of() : new PlaceReader(caps, degrees, district, warnings).read();
        List<ImportedPlace> userSites =
                users == null ? List.of() : new PlaceReader(users, degrees, district, warnings).read();
        List<ImportedPlace> sites =
                Stream.concat(capSites.stream(), userSites.stream()).toList();
        if (sites.isEmpty()) {
            List<String> reasons = warnings.list();
            throw new InputException(
                    reasons.isEmpty() ? "a table of users or of CAPs is needed" : reasons.get(reasons.size() - 1));
        }
        PlacePositions positions = new PlacePositions(sites, degrees, district);
        tables.forEach(table -> positions.review(table, table.scope() == Scope.CAP ? capSites : userSites, warnings));
        Scenario scenario = place(capSites, userSites, positions);
        if (links != null) {
            scenario = new LinkReader(links, scenario, district != null, warnings).read();
        }
        if (!capSites.isEmpty() && !userSites.isEmpty() && isNobodyInRange(scenario)) {
            warnings.add(
                    "no user is in range of a CAP; check that both tables cover the same place, in the same units");
        }
        return new TableImport(scenario, warnings.list());
    }

    private static void checkRoles(InputTable table) {
        Optional<String> problem = table.problem();
        if (problem.isPresent()) {
            throw new InputException(problem.get()).at(table.file().toString());
        }
    }

    private static boolean usesDegrees(List<InputTable> tables, boolean cutOut, ImportWarnings warnings) {
        Optional<InputTable> onlyMetres = tables.stream()
                .filter(table -> !InputTable.hasDegrees(table.roles()))
                .findFirst();
        Optional<InputTable> onlyDegrees = tables.stream()
                .filter(table -> !InputTable.hasMetres(table.roles()))
                .findFirst();
        if (onlyMetres.isPresent() && onlyDegrees.isPresent()) {
            throw new InputException(onlyMetres.get().file() + " has x and y, but "
                    + onlyDegrees.get().file() + " has latitude and longitude; both need the same kind of position");
        }
        if (onlyMetres.isPresent() && cutOut) {
            throw new InputException(onlyMetres.get().file()
                    + ": a district can be cut out only by latitude and longitude, " + "and this table has x and y");
        }
        if (onlyMetres.isEmpty() && onlyDegrees.isEmpty() && !tables.isEmpty()) {
            warnings.add("latitude and longitude are used, and x and y are ignored");
        }
        return onlyMetres.isEmpty();
    }

    private static Scenario place(
            List<ImportedPlace> capSites, List<ImportedPlace> userSites, PlacePositions positions) {
        List<Cap> caps = new ArrayList<>();
        for (ImportedPlace site : capSites) {
            double[] point = positions.of(site);
            caps.add(new Cap(site.id(), point[0], point[1], site.values()));
        }
        List<User> users = new ArrayList<>();
        for (ImportedPlace site : userSites) {
            double[] point = positions.of(site);
            users.add(new User(site.id(), point[0], point[1], site.values(), Map.of()));
        }
        return Scenario.EMPTY.withText("", positions.note()).withPlaces(caps, users);
    }

    private static boolean isNobodyInRange(Scenario scenario) {
        Coverage coverage = new Coverage(scenario);
        return scenario.users().stream()
                .allMatch(user -> coverage.candidates(user).isEmpty());
    }
}
