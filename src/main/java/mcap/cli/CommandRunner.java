package mcap.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import mcap.io.Resources;
import mcap.io.settings.AppFolder;
import mcap.io.settings.ErrorLog;
import mcap.solve.SolverException;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line. A command writes to its {@code CommandSpec}'s writers and throws what goes wrong: an
 * {@link InputException} gives exit status 2, anything else 1.
 */
@Command(
        name = CommandRunner.NAME,
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = CommandRunner.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100)
public final class CommandRunner {
    static final String NAME = "mcap-explorer";
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<String> COMMANDS = List.of(
            "solve",
            "evaluate",
            "generate",
            "export-sdp",
            "figures",
            "sweep",
            "equilibria",
            "import",
            "grade",
            "example-program",
            "help");

    private CommandRunner() {}

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"MCAP Explorer " + Resources.version()};
        }
    }

    /** Work that prints, and returns an exit status. */
    @FunctionalInterface
    interface Action {
        int run(PrintWriter out, PrintWriter err) throws Exception;
    }

    /** False where the window should open: with no argument, or with the path of a scenario. */
    public static boolean isCommandLine(String... arguments) {
        if (arguments.length != 1) {
            return arguments.length > 1;
        }
        String word = arguments[0];
        if (word.startsWith("-") || COMMANDS.contains(word)) {
            return true;
        }
        return word.chars().noneMatch(letter -> "./\\".indexOf(letter) >= 0) && !new File(word).isFile();
    }

    /** Runs one command and returns its exit status. */
    public static int run(String... arguments) {
        return onTerminal((out, err) -> execute(out, err, arguments));
    }

    /** Runs one command with results to one writer, and messages to the other. */
    public static int run(Writer out, Writer err, String... arguments) {
        return reporting(out, err, (results, messages) -> execute(results, messages, arguments));
    }

    static int onTerminal(Action job) {
        System.setProperty("java.awt.headless", "true");
        try (ProgressLine status = ProgressLine.ticking(writer(FileDescriptor.err))) {
            return reporting(status.beside(writer(FileDescriptor.out)), new ProgressLine.Messages(status), job);
        }
    }

    private static Writer writer(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), Terminal.charset());
    }

    static int reporting(Writer results, Writer messages, Action job) {
        PrintWriter out = new PrintWriter(results);
        PrintWriter err =
                messages instanceof ProgressLine.Messages withStatus ? withStatus : new PrintWriter(messages, true);
        try {
            int status = job.run(out, err);
            if (out.checkError()) {
                throw new IOException("the results could not be written to standard output");
            }
            return status;
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError failure) {
            out.flush();
            return report(failure, err);
        } finally {
            err.flush();
        }
    }

    private static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new CommandRunner());
        // Reading a command's annotations takes time, so only the one that will run is built.
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]) && !arguments[0].equals("help");
        for (String name : named ? List.of(arguments[0]) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        line.getCommandSpec()
                .usageMessage()
                .description(
                        "Explore task offloading with multiple computing access points (CAPs) and selfish users.",
                        "With no argument, or with the path of a scenario, the window opens.");
        line.setOut(out).setErr(err).setExpandAtFiles(false);
        line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        Arguments.registerConverters(line);
        ParseResult parsed = line.parseArgs(arguments);
        if (!parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            throw new ParameterException(line, "a command is needed; choose from " + String.join(", ", COMMANDS));
        }
        Arguments.checkFileNames(parsed);
        return new CommandLine.RunLast().execute(parsed);
    }

    private static Object command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "evaluate" -> new EvaluateCommand();
            case "generate" -> new GenerateCommand();
            case "export-sdp" -> new ExportSdpCommand();
            case "figures" -> new FiguresCommand();
            case "sweep" -> new SweepCommand();
            case "equilibria" -> new EquilibriaCommand();
            case "grade" -> new GradeCommand();
            case "import" -> new ImportCommand();
            case "example-program" -> new ExampleProgramCommand();
            default -> new CommandLine.HelpCommand();
        };
    }

    private static int report(Throwable failure, PrintWriter err) {
        Throwable cause = failure.getCause();
        boolean wrapper = failure instanceof CommandLine.ExecutionException
                || failure instanceof UncheckedIOException
                || failure instanceof ExecutionException
                || failure instanceof CompletionException;
        if (wrapper && cause != null) {
            return report(cause, err);
        }
        err.println("error: " + describe(failure).replaceAll("\\p{Cc}+", " "));
        if (failure instanceof ParameterException usage) {
            err.println("See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        if (!isExpected(failure)) {
            err.println(ErrorLog.writeAndTell(AppFolder.path(), failure));
        }
        return failure instanceof InputException || failure instanceof ParameterException ? BAD_INPUT : FAILED;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof UnmatchedArgumentException unmatched) {
            return describeUnmatched(unmatched);
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; use a smaller scenario, or give Java more with -Xmx";
        }
        return isExpected(failure)
                ? String.valueOf(failure.getMessage()).replaceFirst("^Error: ", "")
                : "unexpected failure: " + failure;
    }

    private static boolean isExpected(Throwable failure) {
        return failure instanceof InputException
                || failure instanceof ParameterException
                || failure instanceof IOException
                || failure instanceof SolverException
                || failure instanceof OutOfMemoryError;
    }

    private static String describeUnmatched(UnmatchedArgumentException unmatched) {
        String word = unmatched.getUnmatched().stream().findFirst().orElse("");
        CommandLine line = unmatched.getCommandLine();
        if (word.startsWith("-")) {
            Set<String> options = line.getCommandSpec().optionsMap().keySet();
            return "unknown option " + Numbers.quote(word) + Spelling.hint(word.replaceFirst("=.*", ""), options);
        }
        return line.getParent() == null
                ? "unknown command " + Numbers.quote(word) + Spelling.hint(word, COMMANDS)
                : "unexpected argument " + Numbers.quote(word);
    }
}
