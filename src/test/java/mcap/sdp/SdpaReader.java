package mcap.sdp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Reads SDPA's sparse format. The file's dual becomes our primal, with the objective's sign changed. */
public final class SdpaReader {
    private SdpaReader() {}

    public static SdpProblem read(Path file) throws IOException {
        Iterator<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("*") && !line.startsWith("\""))
                .map(line -> line.replaceAll("[,(){}]", " ").strip().split("\\s+"))
                .iterator();
        int constraintCount = Integer.parseInt(lines.next()[0]);
        int blockCount = Integer.parseInt(lines.next()[0]);
        SdpProblem.Builder builder = new SdpProblem.Builder();
        List<Block> blocks = Arrays.stream(lines.next(), 0, blockCount)
                .map(Integer::parseInt)
                .map(order -> order < 0 ? builder.nonnegative(-order) : builder.semidefinite(order))
                .toList();
        Arrays.stream(lines.next(), 0, constraintCount).forEach(word -> builder.constraint(Double.parseDouble(word)));
        lines.forEachRemaining(words -> {
            int[] at = Arrays.stream(words, 0, 4)
                    .mapToInt(word -> Integer.parseInt(word) - 1)
                    .toArray();
            double value = Double.parseDouble(words[4]);
            builder.set(at[0], blocks.get(at[1]), at[2], at[3], at[0] == SdpProblem.OBJECTIVE ? -value : value);
        });
        return builder.build();
    }
}
