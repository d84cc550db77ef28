package mcap.importing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mcap.game.Coverage;
import mcap.game.Game;
import mcap.importing.Bulk.Spot;
import mcap.io.table.ColumnRole;
import mcap.model.Cap;
import mcap.model.CapPlacement;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.model.UserScatter;
import mcap.solve.Progress;
import mcap.solve.SolverException;
import mcap.solve.relax.EliminationOrder;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A scenario made from tables, and what the user should know about it.
 *
 * @param notes what was left out or added, as asked
 */
public record TableImport(Scenario scenario, List<String> notes, List<String> warnings) {
    public TableImport {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** How large the result is, as "5 CAPs over 9 m by 50 m, and 1 user". A wrong unit shows here, whatever caused it. */
    public String size() {
        return size(scenario.caps(), "CAP") + ", and " + size(scenario.users(), "user");
    }

    private static String size(List<? extends Place> places, String noun) {
        DoubleSummaryStatistics east = places.stream().mapToDouble(Place::x).summaryStatistics();
        DoubleSummaryStatistics north = places.stream().mapToDouble(Place::y).summaryStatistics();
        return Numbers.count(places.size(), noun)
                + (places.size() < 2
                        ? ""
                        : " over " + PlacePositions.distance(east.getMax() - east.getMin()) + " by "
                                + PlacePositions.distance(north.getMax() - north.getMin()));
    }

    public static TableImport of(
            @Nullable InputTable caps, @Nullable InputTable users, @Nullable InputTable links, ImportOptions options) {
        return of(caps, users, links, options, Progress.NONE);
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
            ImportOptions options,
            Progress progress) {
        ImportWarnings warnings = new ImportWarnings();
        ImportRun run = new ImportRun(options, warnings, progress);
        Stream.of(caps, users, links).filter(Objects::nonNull).forEach(table -> checkColumns(table, warnings));
        List<InputTable> tables =
                Stream.of(caps, users).filter(Objects::nonNull).toList();
        boolean degrees = usesDegrees(tables, options.district() != null, warnings);
        List<ImportedPlace> capPlaces = caps == null ? List.of() : new PlaceReader(caps, degrees, run).read();
        List<ImportedPlace> userPlaces = users == null ? List.of() : new PlaceReader(users, degrees, run).read();
        List<ImportedPlace> places =
                Stream.concat(capPlaces.stream(), userPlaces.stream()).toList();
        if (places.isEmpty()) {
            List<String> reasons = warnings.list();
            throw new InputException(
                    reasons.isEmpty() ? "a table of users or of CAPs is needed" : reasons.get(reasons.size() - 1));
        }
        PlacePositions positions = new PlacePositions(places, degrees, options.district());
        Map<InputTable, List<ImportedPlace>> read = new LinkedHashMap<>();
        tables.forEach(table -> read.put(table, table.scope() == Scope.CAP ? capPlaces : userPlaces));
        PositionReview review = new PositionReview(read, positions, warnings);
        review.review();
        Scenario scenario =
                complete(place(capPlaces, userPlaces, positions), tables.get(0).frontend(), run);
        if (links != null) {
            scenario = new LinkReader(links, scenario, run).read();
        }
        progress.checkCancelled();
        reviewRange(scenario, review::isFar, options, warnings);
        reviewSize(scenario, warnings);
        return new TableImport(scenario, warnings.notes(), warnings.list());
    }

    private static void checkColumns(InputTable table, ImportWarnings warnings) {
        Optional<String> problem = table.problem();
        if (problem.isPresent()) {
            throw new InputException(problem.get()).at(table.name());
        }
        HeaderReview.review(table, warnings);
    }

    /** Places CAPs among the users that were read, and then scatters users around all CAPs. */
    private static Scenario complete(Scenario read, Frontend frontend, ImportRun run) {
        ImportOptions options = run.options();
        Scenario scenario = read.withSeed(options.seed());
        ImportControl step = ImportControl.PLACE_CAPS;
        try {
            if (options.placeCaps() != 0) {
                scenario = noted(
                        CapPlacement.add(scenario, options.placeCaps(), options.seed()),
                        "Placed " + Numbers.count(options.placeCaps(), "CAP") + " among the users, with",
                        run);
            }
            step = ImportControl.SCATTER_USERS;
            if (options.scatterUsers() != 0) {
                scenario = noted(
                        UserScatter.add(scenario, options.scatterUsers(), options.seed()),
                        "Scattered " + Numbers.count(options.scatterUsers(), "user")
                                + " around the CAPs, with Table II tasks and",
                        run);
            }
            return scenario;
        } catch (InputException refusal) {
            throw refusal.at(step.in(frontend));
        }
    }

    private static Scenario noted(Scenario scenario, String deed, ImportRun run) {
        String note = deed + " seed " + run.options().seed() + ".";
        run.warnings().note(note);
        return scenario.withText(scenario.name(), (scenario.notes() + " " + note).strip());
    }

    private static void reviewRange(
            Scenario scenario, Predicate<Place> isFar, ImportOptions options, ImportWarnings warnings) {
        Coverage coverage = new Coverage(scenario);
        Predicate<User> cutOff = user -> coverage.candidates(user).isEmpty();
        int users = scenario.users().size();
        long uncovered = options.placeCaps() > 0
                ? scenario.users().stream().filter(cutOff).count()
                : 0;
        if (uncovered > 0) {
            warnings.add(
                    Numbers.count(uncovered, "user") + " of " + users + " would need more CAPs to have one in range");
        } else if (users > 0
                && !scenario.caps().isEmpty()
                && options.scatterUsers() < users
                && scenario.users().stream()
                        .limit(users - options.scatterUsers())
                        .allMatch(user -> isFar.test(user) || cutOff.test(user))) {
            warnings.add("no user"
                    + (scenario.users().stream().allMatch(cutOff)
                            ? ""
                            : " of the table, apart from any far from the rest,")
                    + " is in range of a CAP; check that both tables cover the same place, in the same units");
        }
    }

    /** Asks the solver itself what it accepts, so that the two cannot disagree. */
    private static void reviewSize(Scenario scenario, ImportWarnings warnings) {
        try {
            EliminationOrder.checkSize(new Game(scenario));
        } catch (InputException tooLarge) {
            warnings.add("this scenario is past what solve accepts: " + tooLarge.getMessage());
        } catch (SolverException tooLarge) {
            warnings.add("one method will have no answer: " + tooLarge.getMessage());
        }
    }

    private static boolean usesDegrees(List<InputTable> tables, boolean cutOut, ImportWarnings warnings) {
        Optional<InputTable> onlyMetres = tables.stream()
                .filter(table -> !ColumnRole.hasDegrees(table.roles()))
                .findFirst();
        Optional<InputTable> onlyDegrees = tables.stream()
                .filter(table -> !ColumnRole.hasMetres(table.roles()))
                .findFirst();
        if (onlyMetres.isPresent() && onlyDegrees.isPresent()) {
            throw new InputException(onlyMetres.get().name() + " has x and y, but "
                    + onlyDegrees.get().name() + " has latitude and longitude; both need the same kind of position");
        }
        if (onlyMetres.isPresent() && cutOut) {
            throw new InputException(onlyMetres.get().name()
                    + ": a district can be cut out only by latitude and longitude, " + "and this table has x and y");
        }
        if (onlyMetres.isEmpty() && onlyDegrees.isEmpty() && !tables.isEmpty()) {
            warnings.add("latitude and longitude are used, and x and y are ignored");
        }
        return onlyMetres.isEmpty();
    }

    private static Scenario place(
            List<ImportedPlace> capPlaces, List<ImportedPlace> userPlaces, PlacePositions positions) {
        List<Cap> caps = new ArrayList<>();
        for (ImportedPlace place : capPlaces) {
            Spot point = positions.of(place);
            caps.add(new Cap(place.id(), point.east(), point.north(), place.values()));
        }
        List<User> users = new ArrayList<>();
        for (ImportedPlace place : userPlaces) {
            Spot point = positions.of(place);
            users.add(new User(place.id(), point.east(), point.north(), place.values(), Map.of()));
        }
        return Scenario.EMPTY.withText("", positions.note()).withPlaces(caps, users);
    }
}
