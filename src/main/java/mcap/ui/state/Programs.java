package mcap.ui.state;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.external.ExternalCommand;

/**
 * The programs that the person at the window has chosen as methods. The list is never stored, and nothing that is read from a
 * file may add to it: opening a stranger's file must not start a program.
 */
public final class Programs {
    private final ReadOnlyObjectWrapper<List<Program>> all = new ReadOnlyObjectWrapper<>(List.of());

    /** {@code number} gives it its place in tables, and its colour. */
    public record Program(ExternalCommand command, int number) {
        public String name() {
            return command.name();
        }
    }

    Programs() {}

    /** In the order of their numbers. */
    public List<Program> all() {
        return all.get();
    }

    public ReadOnlyObjectProperty<List<Program>> allProperty() {
        return all.getReadOnlyProperty();
    }

    /** It takes the place of a program of the same name. */
    public Program add(ExternalCommand command) {
        List<Program> others = all().stream()
                .filter(program -> !program.name().equalsIgnoreCase(command.name()))
                .toList();
        int number = IntStream.iterate(0, next -> next + 1)
                .filter(free -> others.stream().noneMatch(program -> program.number() == free))
                .findFirst()
                .orElseThrow();
        Program added = new Program(command, number);
        all.set(Stream.concat(others.stream(), Stream.of(added))
                .sorted(Comparator.comparingInt(Program::number))
                .toList());
        return added;
    }

    public void remove(Program program) {
        all.set(all().stream().filter(other -> !other.equals(program)).toList());
    }
}
