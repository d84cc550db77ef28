package mcap.io.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import mcap.io.TextFiles;
import mcap.io.scenario.IdIndex;
import mcap.model.InputException;
import mcap.model.Limits;
import mcap.model.Link;
import mcap.model.Numbers;
import mcap.model.Scenario;

/** Reads a table of links onto the users of a scenario. */
final class LinkReader {
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "wahr", "vrai", "verdadero");
    private static final Set<String> NO = Set.of("", "false", "no", "n", "0", "falsch", "faux", "falso");

    private final InputTable table;
    private final Scenario scenario;
    private final boolean cutOut;
    private final CellReader reader;
    private final Map<String, Map<String, Link>> linksByUser = new HashMap<>();
    private final IdIndex userIds;
    private final IdIndex capIds;

    /** Where a district was cut out, links to what lies outside it are left out too. */
    LinkReader(InputTable table, Scenario scenario, boolean cutOut, ImportWarnings warnings) {
        this.table = table;
        this.scenario = scenario;
        this.cutOut = cutOut;
        reader = new CellReader(table, warnings);
        userIds = new IdIndex(scenario.users());
        capIds = new IdIndex(scenario.caps());
    }

    Scenario read() {
        checkCount();
        reader.forEachRow(this::add);
        return scenario.mapUsers(user -> user.withLinks(linksByUser.getOrDefault(user.id(), Map.of())));
    }

    /** Counted first, because links up to the limit could fill a small memory before the refusal. */
    private void checkCount() {
        TextFiles.reading(table.file(), () -> {
            AtomicInteger count = new AtomicInteger();
            table.sheet()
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
        return CellText.text(row.cell(reader.column(role)));
    }

    private void add(InputRow row) {
        Optional<String> user = userIds.find(id(row, ColumnRole.USER));
        Optional<String> cap = capIds.find(id(row, ColumnRole.CAP));
        if (user.isEmpty() || cap.isEmpty()) {
            ColumnRole end = user.isEmpty() ? ColumnRole.USER : ColumnRole.CAP;
            String missing = "there is no " + (user.isEmpty() ? "user " : "CAP ") + Numbers.quote(id(row, end));
            if (!cutOut) {
                throw new InputException(missing).at(reader.place(row, reader.column(end)));
            }
            reader.warn(row, "outside", () -> missing + " in the district, so the link is left out");
            return;
        }
        Map<String, Link> links = linksByUser.computeIfAbsent(user.get(), id -> new HashMap<>());
        if (links.put(cap.get(), new Link(reader.values(row), forbidden(row))) != null) {
            throw new InputException("row " + row.number() + ": this user and this CAP are in an earlier row too");
        }
    }

    private boolean forbidden(InputRow row) {
        int column = reader.column(ColumnRole.FORBIDDEN);
        String word = CellText.text(row.cell(column)).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new InputException(Numbers.quote(word) + " is neither yes nor no").at(reader.place(row, column));
        }
        return YES.contains(word);
    }
}
