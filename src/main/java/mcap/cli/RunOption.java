package mcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mcap.draw.ImageSize;
import mcap.picture.run.RunDisplay;
import mcap.picture.run.RunExport;
import mcap.replay.Run;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of {@code solve} that writes a run as a web page or a GIF. */
final class RunOption {
    @Option(
            names = "--run",
            paramLabel = "FILE",
            description = "Write the run of the first -ne method as one web page (.html) or as an animation (.gif).")
    private @Nullable Path file;

    /** Refuses what could not be written, before any time is spent on solving. */
    void check(List<Method> methods) throws IOException {
        if (file == null) {
            return;
        }
        FileContent kind = FileContent.byName(file).orElse(FileContent.OTHER);
        if (kind != FileContent.WEB_PAGE && kind != FileContent.GIF) {
            throw new InputException(
                    "--run: the file's name must end in .html or .gif, but is " + Numbers.quote(file.toString()));
        }
        if (methods.stream().allMatch(method -> method.start().isEmpty())) {
            throw new InputException("--run: a run needs one of "
                    + Method.improving().stream().map(Method::key).collect(Collectors.joining(", "))
                    + " among the methods");
        }
        Outputs.check("--run", file, kind);
    }

    /** Returns false where a run was asked for and there is none. */
    boolean write(SolveRun solved, PrintWriter err) throws IOException {
        if (file == null) {
            return true;
        }
        Comparison comparison = solved.comparison();
        Optional<Method> first = solved.methods().stream()
                .filter(method -> comparison.path(method).isPresent())
                .findFirst();
        if (first.isEmpty()) {
            err.println("No -ne method has an answer, so there is no run to write to " + file);
            return false;
        }
        RunExport export = new RunExport(Run.of(comparison, first.get()), comparison.search(), RunDisplay.MAP);
        Optional<String> notice;
        try (TerminalProgress progress = new TerminalProgress(err, "Drawing the run", () -> false)) {
            notice = FileContent.byName(file).equals(Optional.of(FileContent.GIF))
                    ? export.animation(file, ImageSize.SLIDE_WIDE, progress)
                    : export.page(file, progress);
        }
        notice.ifPresent(err::println);
        err.println("The run of " + first.get().key() + " is in " + file);
        return true;
    }
}
