package mcap.ui.table;

import java.util.Optional;
import java.util.function.BiFunction;
import mcap.exercise.Exercise;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.state.ScenarioDraft;

/**
 * One column of a table: how to read a row's cell, and how to write typed text back unless it is read-only.
 *
 * @param key its heading in an exported table of the scenario, or empty if it has none there
 */
record ColumnSpec<R>(
        String key,
        String label,
        String unit,
        String help,
        ColumnKind kind,
        BiFunction<Scenario, R, CellValue> reader,
        Optional<Editor<R>> writer) {
    enum ColumnKind {
        NAME,
        TEXT,
        PROSE,
        NUMBER,
        /** A number that has no default. */
        POSITION,
        /** A number that follows from other cells unless it is typed. */
        DERIVED,
        /** Holds {@code yes} or {@code no}, and shows a tick box. */
        SWITCH;

        boolean isNumber() {
            return this == NUMBER || this == POSITION || this == DERIVED;
        }
    }

    @FunctionalInterface
    interface Editor<R> {
        /** Empty text resets the cell. Throws {@link InputException} with the reason for refusing the text. */
        void write(ScenarioDraft draft, R row, String text);
    }

    static <R> ColumnSpec<R> shown(
            String label, String unit, String help, ColumnKind kind, BiFunction<Scenario, R, CellValue> reader) {
        return new ColumnSpec<>("", label, unit, help, kind, reader, Optional.empty());
    }

    static <R> ColumnSpec<R> of(Parameter parameter, BiFunction<Scenario, R, CellValue> reader, Editor<R> writer) {
        return new ColumnSpec<>(
                parameter.key(),
                parameter.label(),
                parameter.unit(),
                parameter.tooltip(),
                parameter.isDerived() ? ColumnKind.DERIVED : ColumnKind.NUMBER,
                reader,
                Optional.of(writer));
    }

    /** The values with a typed number set. Empty text gives a parameter its default, or lets it follow the others again. */
    static ParameterValues typed(ParameterValues values, Parameter parameter, String text) {
        if (text.isBlank()) {
            return values.without(parameter);
        }
        double value = Numbers.parse(text);
        return value == values.get(parameter) ? values : values.with(parameter, value);
    }

    /** False only for the column of one of the scope's parameters, if the exercise keeps that fixed. */
    boolean isAllowedBy(Exercise exercise, Scope scope) {
        return scope.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .allMatch(exercise::allows);
    }

    String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    boolean takesTyping() {
        return writer.isPresent() && kind != ColumnKind.SWITCH;
    }

    boolean canReset() {
        return writer.isPresent() && kind != ColumnKind.NAME && kind != ColumnKind.POSITION;
    }

    CellValue read(Scenario scenario, R row) {
        return reader.apply(scenario, row);
    }

    void write(ScenarioDraft draft, R row, String text) {
        writer.ifPresent(present -> present.write(draft, row, text));
    }
}
