package mcap.ui.table;

import java.util.Optional;
import java.util.function.BiFunction;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Scenario;

/** One column of a sheet: how to read a row's entry, and how to write typed text back unless it is read-only. */
record ColumnSpec<R>(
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
        /** Holds {@code yes} or {@code no}, and shows a tick box. */
        SWITCH
    }

    @FunctionalInterface
    interface Editor<R> {
        /** Throws {@link InputException} with the reason for refusing the text. */
        Scenario write(Scenario scenario, R row, String text);
    }

    static <R> ColumnSpec<R> shown(
            String label, String unit, String help, ColumnKind kind, BiFunction<Scenario, R, CellValue> reader) {
        return new ColumnSpec<>(label, unit, help, kind, reader, Optional.empty());
    }

    static <R> ColumnSpec<R> of(Parameter parameter, BiFunction<Scenario, R, CellValue> reader, Editor<R> writer) {
        return new ColumnSpec<>(
                parameter.label(),
                parameter.unit(),
                parameter.tooltip(),
                ColumnKind.NUMBER,
                reader,
                Optional.of(writer));
    }

    /** The values with a typed number set. Empty text lets a derived parameter follow the others again. */
    static ParameterValues typed(ParameterValues values, Parameter parameter, String text) {
        return text.isBlank() && parameter.isDerived()
                ? values.without(parameter)
                : values.with(parameter, Numbers.parse(text));
    }

    String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** Writing back the text that a cell shows changes nothing, even where that text is rounded. */
    Scenario write(Scenario scenario, R row, String text) {
        return writer.filter(present -> !text.equals(reader.apply(scenario, row).text()))
                .map(present -> present.write(scenario, row, text))
                .orElse(scenario);
    }
}
