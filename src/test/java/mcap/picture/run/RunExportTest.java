package mcap.picture.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import mcap.draw.GifWriter;
import mcap.draw.ImageSize;
import mcap.draw.PictureExport;
import mcap.model.TableTwo;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunExportTest {
    private static final ImageSize SMALL = new ImageSize(320, 180, 48);

    @TempDir
    Path folder;

    private final Run run = RunPageTest.run(TableTwo.draw(10, 2, false, 1, 0));
    private final RunExport export = new RunExport(run, Optional.empty(), RunDisplay.MAP);

    @Test
    void aGifStaysWithinItsSizeAndPlaysTheKeptFramesInOrder() throws IOException {
        Path file = folder.resolve("run.gif");
        assertThat(export.animation(file, SMALL, Progress.NONE)).isEmpty();
        List<String> all = frames(file);
        assertThat(all).hasSize(run.frames()).doesNotHaveDuplicates();
        byte[] whole = Files.readAllBytes(file);
        ByteArrayOutputStream inOrder = new ByteArrayOutputStream();
        GifWriter writer = new GifWriter(SMALL, Duration.ofSeconds(3));
        inOrder.write(writer.beginning());
        export.slides(Progress.NONE).forEach(slide -> inOrder.writeBytes(writer.frame(slide)));
        inOrder.write(writer.end());
        assertThat(whole).isEqualTo(inOrder.toByteArray());

        Optional<String> notice = export.animation(file, SMALL, whole.length - 1, Progress.NONE);
        List<String> kept = frames(file);
        assertThat(Files.size(file)).isLessThan(whole.length);
        assertThat(all).containsSubsequence(kept);
        assertThat(kept).hasSize(all.size() - 1).startsWith(all.get(0)).endsWith(all.get(all.size() - 1));
        assertThat(notice)
                .contains("To keep this export small, it shows " + (run.iterations() - 1) + " of the run's "
                        + run.iterations() + " steps.");
    }

    /** A fingerprint of each frame's pixels. */
    private static List<String> frames(Path gif) throws IOException {
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
            reader.setInput(in);
            List<String> frames = new ArrayList<>();
            for (int frame = 0; frame < reader.getNumImages(true); frame++) {
                frames.add(Integer.toString(Arrays.hashCode(reader.read(frame).getRGB(0, 0, 320, 180, null, 0, 320))));
            }
            return frames;
        }
    }

    @Test
    void aSeriesOfPngFilesStaysWithinItsSize() throws IOException {
        long most = 5L * PictureExport.png(export.slide(1), SMALL).length;
        Optional<String> notice = export.stills(folder, SMALL, most, Progress.NONE);

        File[] files = folder.toFile().listFiles();
        assertThat(Arrays.stream(files).mapToLong(File::length).sum()).isBetween(most / 2, most);
        assertThat(files)
                .extracting(File::getName)
                .contains("step-01.png", String.format(Locale.ROOT, "step-%02d.png", run.frames()));
        assertThat(notice.orElseThrow()).contains("it shows " + (files.length - 2) + " of");
    }

    @Test
    void aLongRunKeepsAThousandFramesThatAreSpreadOverAllOfIt() throws IOException {
        Solution.Improved path = run.path();
        Run longRun = new Run(
                run.game(),
                run.method(),
                run.origin(),
                new Solution.Improved(
                        path.start(), Collections.nCopies(5_000, path.steps().get(0)), path.profile(), path.ending()),
                Set.of());
        TreeSet<Integer> kept = new TreeSet<>();
        Optional<String> notice = RunFrames.draw(
                longRun,
                SMALL,
                Long.MAX_VALUE,
                frame -> frame,
                (frame, drawn, room) -> kept.add(drawn) ? 1 : 0,
                Progress.NONE);

        assertThat(kept).hasSize(1_000).startsWith(0).endsWith(5_001);
        assertThat(kept.tailSet(1)).allMatch(frame -> frame - kept.lower(frame) <= 8);
        assertThat(notice.orElseThrow()).endsWith("it shows 998 of the run's 5,000 steps.");
    }

    @Test
    void aCancelledGifLeavesNoFile() {
        assertThatThrownBy(() -> export.animation(folder.resolve("run.gif"), SMALL, () -> true))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
