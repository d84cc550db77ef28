package mcap.picture.run;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.draw.GifWriter;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
import mcap.io.SafeFiles;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.Solution;

/**
 * Writes a run to files. Each way reports its progress, and when cancelled leaves no half-written file. Each returns a notice
 * if the run was so long that steps were left out.
 */
public record RunExport(Run run, Optional<Solution.Searched> search, RunDisplay display) {
    private static final long MOST_BYTES = 200_000_000;
    private static final Duration GIF_DELAY = Duration.ofSeconds(3);

    /** Where a frame waits in the temporary file. */
    private record Stretch(long start, int length) {}

    /** How many frames are written, unless they are too large. */
    public int frames() {
        return Math.min(run.frames(), RunFrames.MOST_FRAMES);
    }

    public Picture slide(int frame) {
        return new Slide(Moment.endOf(run, frame), 1, search, display);
    }

    /** One for each frame. */
    public Stream<Picture> slides(Progress progress) {
        return IntStream.range(0, run.frames())
                .takeWhile(frame -> !progress.isCancelled())
                .mapToObj(this::slide);
    }

    public Optional<String> page(Path file, Progress progress) throws IOException {
        SafeFiles.checkReplaceable(file);
        RunPage page = new RunPage(run, search, display, RunPage.MOST_PICTURE_BYTES, progress);
        SafeFiles.write(file, page.html());
        return page.notice();
    }

    public Optional<String> animation(Path file, ImageSize size, Progress progress) throws IOException {
        return animation(file, size, MOST_BYTES, progress);
    }

    /** The frames are not drawn in the order in which they play, and need not fit in memory, so they wait in a temporary file. */
    Optional<String> animation(Path file, ImageSize size, long mostBytes, Progress progress) throws IOException {
        SafeFiles.checkReplaceable(file);
        GifWriter gif = new GifWriter(size, GIF_DELAY);
        byte[] beginning = gif.beginning();
        byte[] end = gif.end();
        Map<Integer, Stretch> frames = new TreeMap<>();
        try (FileChannel waiting = FileChannel.open(
                Files.createTempFile("mcap-explorer-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            Optional<String> notice = RunFrames.draw(
                    run,
                    size,
                    mostBytes - beginning.length - end.length,
                    frame -> gif.frame(slide(frame)),
                    (frame, bytes, room) -> {
                        if (bytes.length <= room) {
                            frames.put(frame, new Stretch(waiting.position(), bytes.length));
                            Channels.newOutputStream(waiting).write(bytes);
                        }
                        return bytes.length;
                    },
                    progress);
            SafeFiles.write(file, out -> {
                out.write(beginning);
                for (Stretch frame : frames.values()) {
                    out.write(Channels.newInputStream(waiting.position(frame.start()))
                            .readNBytes(frame.length()));
                }
                out.write(end);
            });
            return notice;
        }
    }

    /** A file's number is that of its frame, so the numbers show which steps were left out. */
    public Optional<String> stills(Path folder, ImageSize size, Progress progress) throws IOException {
        return stills(folder, size, MOST_BYTES, progress);
    }

    Optional<String> stills(Path folder, ImageSize size, long mostBytes, Progress progress) throws IOException {
        String pattern = "step-%0" + Math.max(2, String.valueOf(run.frames()).length()) + "d.png";
        return RunFrames.draw(
                run,
                size,
                mostBytes,
                frame -> PictureExport.png(slide(frame), size),
                (frame, bytes, room) -> {
                    if (bytes.length <= room) {
                        SafeFiles.write(folder.resolve(String.format(Locale.ROOT, pattern, frame + 1)), bytes);
                    }
                    return bytes.length;
                },
                progress);
    }
}
