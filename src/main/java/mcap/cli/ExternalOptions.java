package mcap.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mcap.external.ExternalCommand;
import mcap.external.ExternalMethod;
import mcap.external.ProgramReport;
import mcap.io.OperatingSystem;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.methods.Method;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that adds other people's programs as methods.  */
final class ExternalOptions {
    @Option(
            names = "--external",
            paramLabel = "NAME=COMMAND",
            description =
                    "Add a program's answers as a method of this name. It reads a line of JSON for each game and "
                            + "answers with one; the command example-program prints such a program. Run it as in \"mine=python3 greedy.py\". On Windows write py for python3, which may end with status 9009 (not found). May be repeated.")
    private List<String> commands = new ArrayList<>();

    private final List<ExternalMethod> programs = new ArrayList<>();
    private final Map<Method, ProgramReport> reports = new LinkedHashMap<>();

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

    /** Whether {@link #reportFailures} tells of this method's failure. */
    boolean hasFailed(Method method) {
        return Optional.ofNullable(reports.get(method))
                .flatMap(ProgramReport::failure)
                .isPresent();
    }

    /** Once they are finished, prints the programs' failures and standard error, and returns whether none failed. */
    boolean reportFailures(PrintWriter err, String consequence) {
        reports.values().forEach(report -> report.lines(consequence).forEach(err::println));
        return reports.keySet().stream().noneMatch(this::hasFailed);
    }

    /** Lets the programs end. */
    void finish(Progress progress) {
        programs.forEach(program -> reports.put(program.method(), program.finish(progress)));
    }
}
