package mcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.io.scenario.ScenarioJson;
import mcap.io.table.ColumnRole;
import mcap.io.table.DecimalMark;
import mcap.io.table.District;
import mcap.io.table.InputTable;
import mcap.io.table.TableImport;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Make a scenario from CSV tables of CAPs and users.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--caps", required = true, paramLabel = "FILE", description = "The table of CAPs.")
    private Path caps;

    @Option(names = "--users", required = true, paramLabel = "FILE", description = "The table of users.")
    private Path users;

    @Option(names = "--links", paramLabel = "FILE", description = "A table of pinned or forbidden links.")
    private @Nullable Path links;

    @Option(names = "--near", paramLabel = "LAT,LON", description = "Keep only the district around this point.")
    private @Nullable String near;

    @Option(names = "--radius", paramLabel = "METRES", description = "The district's radius.")
    private @Nullable String radius;

    @Option(
            names = "--cap-column",
            paramLabel = "ROLE=COLUMN",
            description = "Say what a column of the CAPs holds, as in latitude=GPS_N, cpuGHz=4 or ignore=Name. "
                    + "COLUMN is a heading or a number from 1. May be repeated.")
    private List<String> capColumns = new ArrayList<>();

    @Option(names = "--user-column", paramLabel = "ROLE=COLUMN", description = "The same for the users.")
    private List<String> userColumns = new ArrayList<>();

    @Option(names = "--link-column", paramLabel = "ROLE=COLUMN", description = "The same for the links.")
    private List<String> linkColumns = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, for numbers such as 1,234. Default: as the table's other numbers show.")
    private @Nullable String decimal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The scenario file to write.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        District district = district();
        InputTable capTable = open(caps, Scope.CAP, capColumns);
        InputTable userTable = open(users, Scope.USER, userColumns);
        InputTable linkTable = links == null ? null : open(links, Scope.LINK, linkColumns);
        TableImport imported = TableImport.of(capTable, userTable, linkTable, district);
        Scenario scenario = imported.scenario();
        ScenarioJson.write(output, scenario);
        PrintWriter err = spec.commandLine().getErr();
        Stream.of(capTable, userTable, linkTable)
                .filter(Objects::nonNull)
                .forEach(table -> err.println(summary(table)));
        imported.warnings().forEach(warning -> err.println("warning: " + warning));
        err.println("Wrote " + Numbers.count(scenario.users().size(), "user") + " and "
                + Numbers.count(scenario.caps().size(), "CAP") + " to " + output);
        return CommandRunner.DONE;
    }

    private @Nullable District district() {
        if (near == null && radius == null) {
            return null;
        }
        String centre = near;
        String metres = radius;
        if (centre == null || metres == null) {
            throw new InputException("--near and --radius go together");
        }
        return Arguments.of("--near and --radius", () -> District.parse(centre, metres));
    }

    private InputTable open(Path file, Scope scope, List<String> choices) throws IOException {
        InputTable table = InputTable.open(file, scope).withDecimalMark(decimalMark());
        Arguments.checkApart("-o", output, file);
        String option = "--" + scope.key() + "-column";
        for (String choice : choices) {
            InputTable before = table;
            table = Arguments.of(option, () -> choose(before, choice));
        }
        Optional<String> problem = table.problem();
        if (problem.isPresent()) {
            throw new InputException(file + ": " + problem.get() + ". Choose with " + option + " ROLE=COLUMN");
        }
        return table;
    }

    private DecimalMark decimalMark() {
        if (decimal == null) {
            return DecimalMark.DETECT;
        }
        return switch (decimal.toLowerCase(Locale.ROOT)) {
            case "point" -> DecimalMark.POINT;
            case "comma" -> DecimalMark.COMMA;
            default -> throw new InputException("--decimal: must be point or comma, but is " + Numbers.quote(decimal));
        };
    }

    private static InputTable choose(InputTable table, String choice) {
        String[] parts = choice.split("=", 2);
        if (parts.length < 2) {
            throw new InputException(Numbers.quote(choice) + " is not ROLE=COLUMN; write it like x=2");
        }
        List<ColumnRole> roles = ColumnRole.choices(table.scope());
        ColumnRole role = roles.stream()
                .filter(candidate -> candidate.key().equalsIgnoreCase(parts[0].strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown role " + Numbers.quote(parts[0])
                        + Spelling.hint(
                                parts[0], roles.stream().map(ColumnRole::key).toList())));
        return table.withRole(table.column(parts[1]), role);
    }

    private static String summary(InputTable table) {
        List<ColumnRole> roles = table.roles();
        int ignored = Collections.frequency(roles, ColumnRole.IGNORED);
        return table.file() + " (" + table.description() + "): read "
                + roles.stream()
                        .filter(role -> !role.equals(ColumnRole.IGNORED))
                        .map(ColumnRole::key)
                        .collect(Collectors.joining(", "))
                + (ignored == 0 ? "" : "; ignored " + Numbers.count(ignored, "column"));
    }
}
