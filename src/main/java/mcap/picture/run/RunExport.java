package mcap.picture.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
import mcap.io.SafeFiles;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.Solution;

/** Writes a run to files. Each way reports its progress, and when cancelled leaves no half-written file. */
public record RunExport(Run run, Optional<Solution.Searched> search, RunDisplay display) {
    private static final Duration GIF_DELAY = Duration.ofSeconds(3);

    public Picture slide(int frame) {
        return new Slide(Moment.endOf(run, frame), 1, search, display);
    }

    public void page(Path file, Progress progress) throws IOException {
        SafeFiles.write(file, RunPage.html(run, search, display, progress));
    }

    public void animation(Path file, ImageSize size, Progress progress) throws IOException {
        SafeFiles.write(file, out -> PictureExport.gif(slides(progress), size, GIF_DELAY, out));
    }

    public void stills(Path folder, ImageSize size, Progress progress) throws IOException {
        String pattern = "step-%0" + Math.max(2, String.valueOf(run.frames()).length()) + "d.png";
        int number = 0;
        for (Picture slide : slides(progress)) {
            SafeFiles.write(
                    folder.resolve(String.format(Locale.ROOT, pattern, ++number)), PictureExport.png(slide, size));
        }
    }

    /** One for each frame. Each is worked out only when it is drawn. */
    public List<Picture> slides(Progress progress) {
        return IntStream.range(0, run.frames())
                .<Picture>mapToObj(frame -> (graphics, width, height, theme) -> {
                    progress.checkCancelled();
                    progress.report((double) frame / run.frames());
                    slide(frame).paint(graphics, width, height, theme);
                })
                .toList();
    }
}
