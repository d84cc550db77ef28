package mcap.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.importing.District;
import mcap.importing.Frontend;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.importing.TableImport;
import mcap.importing.rows.Encodings;
import mcap.importing.rows.WorkbookRows;
import mcap.io.scenario.ScenarioJson;
import mcap.io.table.ColumnRole;
import mcap.model.Limits;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "import",
        description = "Make a scenario from tables of CAPs and users: text, Excel workbooks, GeoJSON or JSON lists.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand extends Subcommand {
    @Option(names = "--caps", paramLabel = "FILE", description = "The table of CAPs.")
    private @Nullable Path caps;

    @Option(names = "--users", paramLabel = "FILE", description = "The table of users.")
    private @Nullable Path users;

    @Option(names = "--links", paramLabel = "FILE", description = "A table of pinned or forbidden links.")
    private @Nullable Path links;

    @Option(
            names = "--scatter-users",
            paramLabel = "N",
            description = "Draw N users with Table II tasks within range of the CAPs, so that --users is not needed.")
    private @Nullable Integer scatterUsers;

    @Option(
            names = "--place-caps",
            paramLabel = "M",
            description = "Put M CAPs where they cover the users, so that --caps is not needed.")
    private @Nullable Integer placeCaps;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of those two, and of the scenario. Default: ${DEFAULT-VALUE}.")
    private long seed = ImportOptions.DEFAULT.seed();

    @Option(
            names = "--one-per",
            paramLabel = "COLUMN",
            description = "Keep the first row for each value in this column of the users.")
    private @Nullable String onePer;

    @Option(names = "--merge-caps", description = "Keep the first CAP at each position.")
    private boolean mergeCaps;

    @Option(names = "--skip-bad-rows", description = "Leave out the rows that cannot be read, and count them.")
    private boolean skipBadRows;

    @Option(
            names = "--sheet",
            paramLabel = "[TABLE=]SHEET",
            description =
                    "A workbook's sheet, by name or by number from 1. TABLE is caps, users or links; without it, all workbooks are meant. Default: the first with positions.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "[TABLE=]NAME",
            description = "The encoding of text, such as GBK, Shift-JIS or Windows-1251. Default: detected.")
    private List<String> encodings = new ArrayList<>();

    @Option(names = "--near", paramLabel = "LAT,LON", description = "Keep only the district around this point.")
    private @Nullable String near;

    @Option(names = "--radius", paramLabel = "METRES", description = "The district's radius.")
    private @Nullable String radius;

    @Option(
            names = "--cap-column",
            paramLabel = "ROLE=COLUMN",
            description =
                    "Say what a column of the CAPs holds, as in latitude=GPS_N, cpuGHz=4 or ignore=Name. "
                            + "COLUMN is a heading or a number from 1. ROLE:UNIT, as in inputMB:Mbit=size, gives the unit. May be repeated.")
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
        checkTables();
        District district = district();
        Outputs.check("-o", output, FileContent.SCENARIO);
        InputTable capTable = open(caps, Scope.CAP, capColumns);
        InputTable userTable = open(users, Scope.USER, userColumns);
        InputTable linkTable = open(links, Scope.LINK, linkColumns);
        List<InputTable> tables = Stream.of(capTable, userTable, linkTable)
                .filter(Objects::nonNull)
                .toList();
        if (!sheets.isEmpty() && tables.stream().noneMatch(table -> table.rows() instanceof WorkbookRows)) {
            throw new InputException("--sheet: none of the tables is a workbook");
        }
        String person = onePer;
        TableImport imported = TableImport.of(
                capTable,
                userTable,
                linkTable,
                new ImportOptions(
                        district,
                        decimalMark(),
                        skipBadRows,
                        person == null || userTable == null
                                ? -1
                                : Arguments.of("--one-per", () -> userTable.column(person)),
                        mergeCaps,
                        count("--scatter-users", scatterUsers, Limits.USERS),
                        count("--place-caps", placeCaps, Limits.CAPS),
                        seed));
        Scenario scenario = imported.scenario();
        ScenarioJson.write(output, scenario);
        tables.forEach(table -> err().println(table.report()));
        imported.notes().forEach(err()::println);
        err().println("The map has " + imported.size() + ".");
        imported.warnings().forEach(warning -> err().println("warning: " + warning));
        err().println("Wrote " + Numbers.count(scenario.users().size(), "user") + " and "
                + Numbers.count(scenario.caps().size(), "CAP") + " to " + output);
        return CommandRunner.DONE;
    }

    private void checkTables() {
        if (caps == null && users == null) {
            throw new InputException("a table is needed: give --caps FILE, --users FILE or both");
        }
        if (users == null && scatterUsers == null) {
            throw new InputException(
                    "users are needed: give a table with --users FILE, or draw them with --scatter-users N");
        }
        if (caps == null && placeCaps == null) {
            throw new InputException(
                    "CAPs are needed: give a table with --caps FILE, or have them placed with --place-caps M");
        }
        needs("--one-per", onePer != null, "--users", users);
        needs("--user-column", !userColumns.isEmpty(), "--users", users);
        needs("--merge-caps", mergeCaps, "--caps", caps);
        needs("--cap-column", !capColumns.isEmpty(), "--caps", caps);
    }

    private static void needs(String option, boolean given, String table, @Nullable Path file) {
        if (given && file == null) {
            throw new InputException(option + " is for the table of " + table + ", which is not given");
        }
    }

    private static int count(String option, @Nullable Integer given, int most) {
        return given == null ? 0 : Arguments.of(option, () -> Numbers.parseWhole(given.toString(), 1, most));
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

    private @Nullable InputTable open(@Nullable Path file, Scope scope, List<String> choices) throws IOException {
        if (file == null) {
            return null;
        }
        Charset encoding = Arguments.of(
                        "--encoding", () -> valueFor(scope, encodings).map(Encodings::parse))
                .orElse(null);
        InputTable table = InputTable.open(
                file, scope, Frontend.COMMAND, encoding, valueFor(scope, sheets).orElse(null));

        for (String choice : choices) {
            InputTable before = table;
            table = Arguments.of("--" + scope.key() + "-column", () -> choose(before, choice));
        }
        return table;
    }

    /** The value that is given for this table, as in users=People, or else for all. */
    private static Optional<String> valueFor(Scope scope, List<String> values) {
        String prefix = scope.key() + "s=";
        return Stream.concat(
                        values.stream()
                                .filter(value -> value.startsWith(prefix))
                                .map(value -> value.substring(prefix.length())),
                        values.stream().filter(value -> !value.matches("(?s)(caps|users|links)=.*")))
                .findFirst();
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
        String[] named = parts[0].split(":", 2);
        List<ColumnRole> roles = ColumnRole.choices(table.scope());
        ColumnRole role = roles.stream()
                .filter(candidate -> candidate.key().equalsIgnoreCase(named[0].strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown role " + Numbers.quote(named[0])
                        + Spelling.hint(
                                named[0], roles.stream().map(ColumnRole::key).toList())));
        int column = table.column(parts[1]);
        InputTable chosen = table.withRole(column, role);
        return named.length == 1 ? chosen : chosen.withUnit(column, named[1]);
    }
}
