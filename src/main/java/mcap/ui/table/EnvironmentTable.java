package mcap.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.exercise.Exercise;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;

/** The cloud's and the radio's parameters, a row each. */
final class EnvironmentTable implements TableModel<Parameter> {
    @Override
    public List<ColumnSpec<Parameter>> columns() {
        return List.of(
                ColumnSpec.shown(
                        "Parameter",
                        "",
                        "These hold for every user and CAP",
                        ColumnSpec.ColumnKind.NAME,
                        (scenario, parameter) -> CellValue.plain(parameter.label())),
                new ColumnSpec<>(
                        "",
                        "Value",
                        "",
                        "Type a new value, or press Delete for the default",
                        ColumnSpec.ColumnKind.NUMBER,
                        (scenario, parameter) ->
                                CellValue.of(scenario.environment().get(parameter), false),
                        Optional.of((draft, parameter, text) ->
                                draft.changeEnvironment(values -> ColumnSpec.typed(values, parameter, text)))),
                ColumnSpec.shown(
                        "Unit",
                        "",
                        "The unit of the value",
                        ColumnSpec.ColumnKind.TEXT,
                        (scenario, parameter) -> CellValue.plain(parameter.unit())),
                ColumnSpec.shown(
                        "Meaning",
                        "",
                        "What it is, and its name in the paper",
                        ColumnSpec.ColumnKind.PROSE,
                        (scenario, parameter) -> new CellValue(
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
    public boolean allowsRow(Exercise exercise, Parameter parameter) {
        return exercise.allows(parameter);
    }

    @Override
    public String emptyText() {
        return "";
    }
}
