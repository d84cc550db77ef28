package mcap.io.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.io.SafeFiles;
import mcap.sdp.SdpProblem;
import mcap.text.Numbers;

/**
 * Writes a semidefinite program in SDPA's sparse format. That format's dual maximises F_0 • Y subject to F_i • Y = c_i,
 * so F_0 is our objective negated, and a solver reports the minimum with its sign changed.
 */
public final class SdpaFile {
    private SdpaFile() {}

    /** The title becomes a comment, and must be one line. */
    public static void write(Path file, String title, SdpProblem problem) throws IOException {
        SafeFiles.write(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            writeHeader(out, title, problem);
            problem.forEachEntry((constraint, block, row, column, value) -> {
                double entry = constraint == SdpProblem.OBJECTIVE ? -value : value;
                try {
                    out.write((constraint + 1) + " " + (block + 1) + " " + (row + 1) + " " + (column + 1) + " "
                            + Numbers.exact(entry) + "\n");
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
            out.flush();
        });
    }

    private static void writeHeader(Writer out, String title, SdpProblem problem) throws IOException {
        out.write("* " + title + "\n* The bound is the optimal value with its sign changed.\n");
        out.write(problem.constraintCount() + "\n" + problem.blocks().size() + "\n");
        out.write(problem.blocks().stream()
                .map(block -> Integer.toString(block.semidefinite() ? block.order() : -block.order()))
                .collect(Collectors.joining(" ", "", "\n")));
        out.write(IntStream.range(0, problem.constraintCount())
                .mapToObj(constraint -> Numbers.exact(problem.rightSide(constraint)))
                .collect(Collectors.joining(" ", "", "\n")));
    }
}
