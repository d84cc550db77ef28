package mcap.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mcap.exercise.Exercise;
import mcap.game.Coverage;
import mcap.io.table.ColumnRole;
import mcap.model.Channel;
import mcap.model.Limits;
import mcap.model.Parameter;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.InputException;
import mcap.text.Numbers;

/** The channels: a row for each user and CAP, or in a large scenario for each pair that is in range or set by hand. */
final class ChannelTable implements TableModel<ChannelTable.Pair> {
    private static final int MOST_PAIRS_IN_FULL = 2000;

    record Pair(int user, int cap) {}

    @Override
    public List<ColumnSpec<Pair>> columns() {
        List<ColumnSpec<Pair>> parameters = Scope.LINK.parameters().stream()
                .map(ChannelTable::parameterColumn)
                .toList();
        List<ColumnSpec<Pair>> columns = new ArrayList<>(List.of(
                ColumnSpec.shown(
                        "User",
                        "",
                        "In the paper: i",
                        ColumnSpec.ColumnKind.NAME,
                        (scenario, pair) -> CellValue.plain(
                                scenario.users().get(pair.user()).id())),
                ColumnSpec.shown(
                        "CAP",
                        "",
                        "In the paper: j",
                        ColumnSpec.ColumnKind.NAME,
                        (scenario, pair) ->
                                CellValue.plain(scenario.caps().get(pair.cap()).id())),
                ColumnSpec.shown(
                        "Distance",
                        "m",
                        "How far apart they stand on the map",
                        ColumnSpec.ColumnKind.NUMBER,
                        (scenario, pair) ->
                                CellValue.result(channel(scenario, pair).metres())),
                ColumnSpec.shown(
                        "Channel",
                        "",
                        "Computed from the distance, pinned by a typed value, forbidden, or out of range.",
                        ColumnSpec.ColumnKind.TEXT,
                        (scenario, pair) -> status(channel(scenario, pair))),
                new ColumnSpec<>(
                        ColumnRole.FORBIDDEN.key(),
                        "Forbidden",
                        "",
                        "The user may not use this CAP: a placement constraint. In the paper: Kᵢ",
                        ColumnSpec.ColumnKind.SWITCH,
                        (scenario, pair) ->
                                CellValue.plain(channel(scenario, pair).link().forbidden() ? "yes" : "no"),
                        Optional.of((draft, pair, text) ->
                                draft.changeLink(pair.user(), pair.cap(), link -> link.withForbidden(isYes(text)))))));
        columns.addAll(parameters);
        return columns;
    }

    @Override
    public List<Pair> rows(Scenario scenario) {
        boolean inFull = (long) scenario.users().size() * scenario.caps().size() <= MOST_PAIRS_IN_FULL;
        Coverage coverage = new Coverage(scenario);
        return IntStream.range(0, scenario.users().size())
                .boxed()
                .flatMap(user -> (inFull
                                ? IntStream.range(0, scenario.caps().size()).boxed()
                                : coverage.candidates(scenario.users().get(user)).stream())
                        .map(cap -> new Pair(user, cap)))
                .limit(Limits.LINKS)
                .toList();
    }

    @Override
    public String name(Scenario scenario, Pair pair) {
        return scenario.users().get(pair.user()).id() + " to CAP "
                + scenario.caps().get(pair.cap()).id();
    }

    @Override
    public boolean allowsColumn(Exercise exercise, ColumnSpec<ChannelTable.Pair> column) {
        return column.kind() == ColumnSpec.ColumnKind.SWITCH
                ? exercise.changeable().isEmpty()
                : column.isAllowedBy(exercise, Scope.LINK);
    }

    @Override
    public String emptyText() {
        return "A channel needs a user and a CAP. Add them on the map.";
    }

    @Override
    public String footnote() {
        return "A grey η follows the distance. Type a value to pin it, or press Delete to unpin it.";
    }

    @Override
    public boolean concerns(Scenario scenario, Pair pair, Set<PlaceKey> keys) {
        return keys.contains(PlaceKey.of(scenario.users().get(pair.user())))
                || keys.contains(PlaceKey.of(scenario.caps().get(pair.cap())));
    }

    @Override
    public Optional<PlaceKey> place(Scenario scenario, Pair pair) {
        return Optional.of(PlaceKey.of(scenario.users().get(pair.user())));
    }

    @Override
    public Optional<Scope> csv() {
        return Optional.of(Scope.LINK);
    }

    private static ColumnSpec<Pair> parameterColumn(Parameter parameter) {
        return ColumnSpec.of(
                parameter,
                (scenario, pair) -> {
                    Channel channel = channel(scenario, pair);
                    return CellValue.of(
                            channel.get(parameter), !channel.link().values().has(parameter));
                },
                (draft, pair, text) -> draft.changeLink(
                        pair.user(),
                        pair.cap(),
                        link -> link.withValues(ColumnSpec.typed(link.values(), parameter, text))));
    }

    private static CellValue status(Channel channel) {
        if (!channel.isOpen()) {
            return new CellValue(channel.link().forbidden() ? "forbidden" : "out of range", "closed");
        }
        if (channel.link().isPinned()) {
            return new CellValue(channel.link().isFullyPinned() ? "pinned" : "half pinned", "pinned");
        }
        return new CellValue("computed", "derived");
    }

    private static boolean isYes(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1" -> true;
            case "no", "false", "0", "" -> false;
            default -> throw new InputException(Numbers.quote(text) + " is neither yes nor no");
        };
    }

    private static Channel channel(Scenario scenario, Pair pair) {
        return Channel.between(
                scenario.users().get(pair.user()), scenario.caps().get(pair.cap()), scenario.radio());
    }
}
