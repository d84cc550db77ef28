package mcap.importing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import mcap.importing.rows.InputRow;
import mcap.io.scenario.IdIndex;
import mcap.io.table.ColumnRole;
import mcap.model.Limits;
import mcap.model.Link;
import mcap.model.Scenario;
import mcap.text.CellText;
import mcap.text.InputException;
import mcap.text.Numbers;

/** Reads a table of links onto the users of a scenario. */
final class LinkReader {
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "wahr", "vrai", "verdadero");
    private static final Set<String> NO = Set.of("", "false", "no", "n", "0", "falsch", "faux", "falso");

    private final InputTable table;
    private final Scenario scenario;
    private final ImportRun run;
    private final CellReader reader;
    private final Map<String, Map<String, Link>> linksByUser = new HashMap<>();
    private final IdIndex userIds;
    private final IdIndex capIds;

    LinkReader(InputTable table, Scenario scenario, ImportRun run) {
        this.table = table;
        this.scenario = scenario;
        this.run = run;
        reader = new CellReader(table, run);
        userIds = new IdIndex(scenario.users());
        capIds = new IdIndex(scenario.caps());
    }

    Scenario read() {
        checkCount();
        DataRows.read(table, reader, run, this::add);
        return scenario.mapUsers(user -> user.withLinks(linksByUser.getOrDefault(user.id(), Map.of())));
    }

    /** Counted first, because links up to the limit could fill a small memory before the refusal. */
    private void checkCount() {
        InputTable.reading(table.name(), () -> {
            AtomicInteger count = new AtomicInteger();
            table.rows()
                    .scan(row -> userIds.find(id(row, ColumnRole.USER)).isEmpty()
                            || count.incrementAndGet() <= Limits.LINKS);
            if (count.get() > Limits.LINKS) {
                throw new InputException(
                        "there are more than " + Numbers.count(Limits.LINKS, "link") + ", which is the limit");
            }
            return count;
        });
    }

    private String id(InputRow row, ColumnRole role) {
        return CellText.text(row.cell(table.roles().indexOf(role)));
    }

    private boolean add(InputRow row) {
        Optional<String> user = userIds.find(id(row, ColumnRole.USER));
        Optional<String> cap = capIds.find(id(row, ColumnRole.CAP));
        if (user.isEmpty() || cap.isEmpty()) {
            ColumnRole end = user.isEmpty() ? ColumnRole.USER : ColumnRole.CAP;
            String missing = "there is no " + (user.isEmpty() ? "user " : "CAP ") + Numbers.quote(id(row, end))
                    + (table.mayBeGarbled(id(row, end))
                            ? " (if that looks wrong, set " + table.control(ImportControl.ENCODING) + ")"
                            : "");
            if (!run.options().leavesRowsOut()) {
                throw new BadRowException(reader.place(row, table.roles().indexOf(end)), missing);
            }
            reader.warn(row, "outside", () -> missing + " among those kept, so the link is left out");
            return false;
        }
        Map<String, Link> links = linksByUser.computeIfAbsent(user.get(), id -> new HashMap<>());
        if (links.putIfAbsent(cap.get(), new Link(reader.values(row), forbidden(row))) != null) {
            throw new BadRowException(
                    table.rows().rowName(row.number()), "this user and this CAP are in an earlier row too");
        }
        return true;
    }

    private boolean forbidden(InputRow row) {
        String word = id(row, ColumnRole.FORBIDDEN).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new BadRowException(
                    reader.place(row, table.roles().indexOf(ColumnRole.FORBIDDEN)),
                    Numbers.quote(word) + " is neither yes nor no");
        }
        return YES.contains(word);
    }
}
