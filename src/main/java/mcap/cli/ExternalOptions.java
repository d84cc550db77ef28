package mcap.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import mcap.external.ExternalCommand;
import mcap.external.ExternalMethod;
import mcap.io.OperatingSystem;
import mcap.model.Scenario;
import mcap.solve.methods.Method;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that adds other people's programs as methods. Nothing else in the app ever starts one. */
final class ExternalOptions {
    @Option(
            names = "--external",
            paramLabel = "NAME=COMMAND",
            description = "Add a program's answers as a method of this name. It reads a line of JSON for each game and "
                    + "answers with one. May be repeated.")
    private List<String> commands = new ArrayList<>();

    private final List<ExternalMethod> programs = new ArrayList<>();

    /**
     * The listed methods, or else the usual ones, with the external ones added. The list may name those too.
     *
     * @param roundName says which round a scenario is, for the message of a program that fails
     */
    List<Method> methods(@Nullable String list, List<Method> usual, Function<Scenario, String> roundName) {
        for (String text : commands) {
            programs.add(Arguments.of("--external", () -> program(text, roundName)));
        }
        List<Method> external = programs.stream().map(ExternalMethod::method).toList();
        return Stream.concat((list == null ? usual : Arguments.methods(list, external)).stream(), external.stream())
                .distinct()
                .toList();
    }

    private ExternalMethod program(String text, Function<Scenario, String> roundName) {
        ExternalCommand command = ExternalCommand.parse(text, OperatingSystem.current());
        if (programs.stream().anyMatch(other -> other.method().key().equalsIgnoreCase(command.name()))) {
            throw new InputException("the name " + Numbers.quote(command.name()) + " is used twice");
        }
        return new ExternalMethod(command, programs.size(), roundName);
    }

    /** Whether {@link #reportFailures} tells of this method. */
    boolean hasFailed(Method method) {
        return programs.stream()
                .anyMatch(program ->
                        program.method() == method && program.failure().isPresent());
    }

    /** Once they are closed, tells of the programs that failed, and returns whether none did. */
    boolean reportFailures(PrintWriter err, String consequence) {
        for (ExternalMethod program : programs) {
            program.failure().ifPresent(reason -> {
                err.println(program.method().key() + " failed " + reason + "." + consequence);
                if (!program.lastErrors().isEmpty()) {
                    err.println("The end of its standard error:");
                }
                program.lastErrors().forEach(line -> err.println("    " + line));
            });
        }
        return programs.stream().allMatch(program -> program.failure().isEmpty());
    }

    void close() {
        programs.forEach(ExternalMethod::close);
    }
}
