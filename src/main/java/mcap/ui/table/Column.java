package mcap.ui.table;

import java.util.Optional;
import java.util.function.BiFunction;
import mcap.model.Numbers;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Values;

/** One column of a sheet: how to read a row's entry, and how to write typed text back unless it is read-only. */
record Column<R>(
        String label,
        String unit,
        String help,
        Kind kind,
        BiFunction<Scenario, R, Entry> reader,
        Optional<Writer<R>> writer) {
    enum Kind {
        NAME,
        TEXT,
        PROSE,
        NUMBER,
        /** Holds {@code yes} or {@code no}, and shows a tick box. */
        SWITCH
    }

    @FunctionalInterface
    interface Writer<R> {
        /** Throws {@link InputException} with the reason for refusing the text. */
        Scenario write(Scenario scenario, R row, String text);
    }

    static <R> Column<R> shown(
            String label, String unit, String help, Kind kind, BiFunction<Scenario, R, Entry> reader) {
        return new Column<>(label, unit, help, kind, reader, Optional.empty());
    }

    static <R> Column<R> of(Parameter parameter, BiFunction<Scenario, R, Entry> reader, Writer<R> writer) {
        return new Column<>(
                parameter.label(), parameter.unit(), parameter.tooltip(), Kind.NUMBER, reader, Optional.of(writer));
    }

    /** The values with a typed number set. Empty text lets a derived parameter follow the others again. */
    static Values typed(Values values, Parameter parameter, String text) {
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
