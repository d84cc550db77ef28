package mcap.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mcap.exercise.Exercise;
import mcap.game.Strategy;
import mcap.io.table.ColumnRole;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.picture.shares.ShareColumn;
import mcap.replay.Moment;
import mcap.text.Numbers;
import mcap.ui.state.ScenarioDraft;
import mcap.ui.state.ScenarioEdits;
import mcap.ui.state.WindowState;

/** The users or the CAPs: a row each, with its parameters and its part in the result. */
final class PlaceTable implements TableModel<Integer> {
    /** The parameters that stand before the result; the others follow it. */
    private static final int LEADING_PARAMETERS = 6;

    /** One over the plastic number, whose multiples and those of its square fill a square evenly. */
    private static final double SPREAD = 0.7548776662466927;

    private static final double FARTHEST_METRES = 200;

    private final WindowState state;
    private final Scope scope;

    PlaceTable(WindowState state, Scope scope) {
        this.state = state;
        this.scope = scope;
    }

    @Override
    public List<ColumnSpec<Integer>> columns() {
        List<ColumnSpec<Integer>> parameters =
                scope.parameters().stream().map(this::parameterColumn).toList();
        int leading = Math.min(LEADING_PARAMETERS, parameters.size());
        List<ColumnSpec<Integer>> columns = new ArrayList<>();
        columns.add(new ColumnSpec<>(
                ColumnRole.ID.key(),
                scope == Scope.USER ? "User" : "CAP",
                "",
                "Its name. In the paper: " + (scope == Scope.USER ? "i" : "j"),
                ColumnSpec.ColumnKind.NAME,
                (scenario, row) -> CellValue.plain(at(scenario, row).id()),
                Optional.of((draft, row, text) -> draft.rename(scope, row, text.strip()))));
        columns.addAll(parameters.subList(0, leading));
        columns.addAll(scope == Scope.USER ? userResults() : capResults());
        columns.add(position("x", "east", Place::x, (place, metres) -> place.at(metres, place.y())));
        columns.add(position("y", "north", Place::y, (place, metres) -> place.at(place.x(), metres)));
        columns.addAll(parameters.subList(leading, parameters.size()));
        return columns;
    }

    @Override
    public List<Integer> rows(Scenario scenario) {
        return IntStream.range(0, places(scenario).size()).boxed().toList();
    }

    @Override
    public String name(Scenario scenario, Integer row) {
        return PlaceKey.of(at(scenario, row)).label();
    }

    @Override
    public String emptyText() {
        return scope == Scope.USER
                ? "No users yet. Press + User on the map, or paste rows from a spreadsheet."
                : "No CAPs yet, so every task runs on its device. Press + CAP on the map.";
    }

    @Override
    public boolean allowsColumn(Exercise exercise, ColumnSpec<Integer> column) {
        return column.kind() == ColumnSpec.ColumnKind.POSITION
                ? exercise.allowsMoving(scope)
                : column.isAllowedBy(exercise, scope);
    }

    @Override
    public Optional<PlaceKey> place(Scenario scenario, Integer row) {
        return Optional.of(PlaceKey.of(at(scenario, row)));
    }

    @Override
    public Scenario grow(Scenario scenario, List<String> names) {
        Scenario grown = ScenarioEdits.add(scenario, scope, names, 0, -30);
        return scope == Scope.USER && !scenario.caps().isEmpty()
                ? bringIntoRange(grown, scenario.users().size())
                : grown;
    }

    /** Deals the users from this index on to the CAPs in turn, and spreads each CAP's evenly over its range. */
    private static Scenario bringIntoRange(Scenario scenario, int first) {
        List<Cap> caps = scenario.caps();
        double reach = Math.min(0.8 * scenario.radio().rangeMetres(), FARTHEST_METRES);
        return ScenarioDraft.edit(scenario, draft -> {
            for (int user = first; user < scenario.users().size(); user++) {
                Cap cap = caps.get(user % caps.size());
                double metres = reach * Math.sqrt(0.05 + 0.95 * (user * SPREAD % 1));
                double angle = 2 * Math.PI * user * SPREAD * SPREAD;
                draft.changePlace(
                        Scope.USER,
                        user,
                        place -> place.at(
                                ScenarioEdits.tenths(cap.x() + metres * Math.cos(angle)),
                                ScenarioEdits.tenths(cap.y() + metres * Math.sin(angle))));
            }
        });
    }

    @Override
    public boolean hasResults() {
        return true;
    }

    @Override
    public Optional<Scope> csv() {
        return Optional.of(scope);
    }

    private ColumnSpec<Integer> parameterColumn(Parameter parameter) {
        return ColumnSpec.of(
                parameter,
                (scenario, row) -> {
                    Place place = at(scenario, row);
                    double value =
                            place instanceof User user ? scenario.valueOf(user, parameter) : place.get(parameter);
                    return CellValue.of(
                            value, parameter.isDerived() && !place.values().has(parameter));
                },
                (draft, row, text) -> draft.changePlace(
                        scope, row, place -> place.withValues(ColumnSpec.typed(place.values(), parameter, text))));
    }

    private ColumnSpec<Integer> position(
            String axis, String direction, ToDoubleFunction<Place> read, BiFunction<Place, Double, Place> write) {
        return new ColumnSpec<>(
                axis,
                axis,
                "m",
                "How far " + direction + " it stands. Not in the paper, which has no map.",
                ColumnSpec.ColumnKind.POSITION,
                (scenario, row) -> CellValue.of(read.applyAsDouble(at(scenario, row)), false),
                Optional.of((draft, row, text) ->
                        draft.changePlace(scope, row, place -> write.apply(place, Numbers.parse(text)))));
    }

    private List<ColumnSpec<Integer>> userResults() {
        return List.of(
                result(
                        "Runs",
                        "",
                        "Where its task is computed: its strategy. In the paper: aᵢ",
                        ColumnSpec.ColumnKind.TEXT,
                        (moment, row) -> {
                            Strategy strategy = moment.outcome().profile().get(row);
                            return new CellValue(
                                    strategy.label(moment.scenario()),
                                    "tier-" + strategy.tier().key());
                        }),
                share("Uplink", ShareColumn.UPLINK, "Its share of the CAP's uplink. In the paper: cᵢⱼᵘ"),
                share("Downlink", ShareColumn.DOWNLINK, "Its share of the CAP's downlink. In the paper: cᵢⱼᵈ"),
                share("CPU share", ShareColumn.CPU, "Its share of the CAP's processor. In the paper: fᵢⱼᵃ"),
                result(
                        "Time",
                        "s",
                        "When its task is done. In the paper: Tᴸ, Tᴬ or Tᶜ",
                        ColumnSpec.ColumnKind.NUMBER,
                        (moment, row) -> CellValue.result(
                                moment.outcome().users().get(row).time())),
                result(
                        "Energy",
                        "J",
                        "What the device spends, with the cloud's price counted in. In the paper: Eᴸ, Eᴬ or Eᶜ",
                        ColumnSpec.ColumnKind.NUMBER,
                        (moment, row) -> CellValue.result(
                                moment.outcome().users().get(row).energy())),
                result(
                        "Own cost",
                        "s",
                        "α times its energy, plus the round time. In the paper: uᵢ",
                        ColumnSpec.ColumnKind.NUMBER,
                        (moment, row) -> CellValue.result(
                                moment.outcome().users().get(row).cost())));
    }

    private List<ColumnSpec<Integer>> capResults() {
        return List.of(
                result(
                        "Users",
                        "",
                        "How many users go through it, to the cloud too. In the paper: the sum of xᵢⱼ",
                        ColumnSpec.ColumnKind.NUMBER,
                        (moment, row) -> {
                            long users = moment.outcome().profile().strategies().stream()
                                    .filter(strategy -> strategy.cap() == row)
                                    .count();
                            return new CellValue(String.valueOf(users), "result", (double) users);
                        }),
                result(
                        "Finishes in",
                        "s",
                        "When all its users are done; it shares its resources so that they finish together. In the paper: Tᵢⱼᴬ or Tᵢⱼᶜ",
                        ColumnSpec.ColumnKind.NUMBER,
                        (moment, row) ->
                                CellValue.result(moment.outcome().capTimes().get(row))));
    }

    private ColumnSpec<Integer> share(String label, ShareColumn column, String help) {
        return result(label, column.unit(), help, ColumnSpec.ColumnKind.NUMBER, (moment, row) -> {
            double value = column.value(moment.outcome().users().get(row).share());
            return value == 0 ? CellValue.NO_RESULT : new CellValue(column.format(value), "result", value);
        });
    }

    private ColumnSpec<Integer> result(
            String label,
            String unit,
            String help,
            ColumnSpec.ColumnKind kind,
            BiFunction<Moment, Integer, CellValue> reader) {
        return ColumnSpec.shown(
                label,
                unit,
                help,
                kind,
                (scenario, row) -> state.shownMoment()
                        .filter(moment -> moment.hasProfile()
                                && places(moment.scenario()).size()
                                        == places(scenario).size())
                        .map(moment -> reader.apply(moment, row))
                        .orElse(CellValue.NO_RESULT));
    }

    private Place at(Scenario scenario, int row) {
        return places(scenario).get(row);
    }

    private List<? extends Place> places(Scenario scenario) {
        return scope == Scope.USER ? scenario.users() : scenario.caps();
    }
}
