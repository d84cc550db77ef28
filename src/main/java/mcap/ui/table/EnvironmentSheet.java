package mcap.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;

/** The cloud's and the radio's parameters, a row each. */
final class EnvironmentSheet implements SheetModel<Parameter> {
    @Override
    public List<Column<Parameter>> columns() {
        return List.of(
                Column.shown(
                        "Parameter",
                        "",
                        "These hold for every user and CAP",
                        Column.Kind.NAME,
                        (scenario, parameter) -> Entry.plain(parameter.label())),
                new Column<>(
                        "Value",
                        "",
                        "Type a new value",
                        Column.Kind.NUMBER,
                        (scenario, parameter) -> Entry.of(scenario.environment().get(parameter), false),
                        Optional.of((scenario, parameter, text) ->
                                scenario.withEnvironment(Column.typed(scenario.environment(), parameter, text)))),
                Column.shown(
                        "Unit",
                        "",
                        "The unit of the value",
                        Column.Kind.TEXT,
                        (scenario, parameter) -> Entry.plain(parameter.unit())),
                Column.shown(
                        "Meaning",
                        "",
                        "What it is, and its name in the paper",
                        Column.Kind.PROSE,
                        (scenario, parameter) -> new Entry(
                                parameter.symbol().isEmpty() ? parameter.help() : parameter.tooltip(), "result")));
    }

    @Override
    public List<Parameter> rows(Scenario scenario) {
        return Stream.concat(Scope.CLOUD.parameters().stream(), Scope.RADIO.parameters().stream())
                .toList();
    }

    @Override
    public String name(Scenario scenario, Parameter parameter) {
        return parameter.label();
    }

    @Override
    public String emptyText() {
        return "";
    }
}
