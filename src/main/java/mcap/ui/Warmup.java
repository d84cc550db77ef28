package mcap.ui;

import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import mcap.chart.ComparisonCharts;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Game;
import mcap.io.scenario.Samples;
import mcap.picture.map.MapPicture;
import mcap.picture.run.RunDisplay;
import mcap.picture.run.RunExport;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.ui.state.Job;

/** Loads classes and fonts on another core, so that neither the first frame nor the first Solve waits for them. */
final class Warmup {
    private static final long FIRST_FRAME_MILLIS = 700;

    private Warmup() {}

    /** Nothing here may use AWT, which on macOS would take the thread that JavaFX needs (JDK-8339183). */
    static void beforeJavaFx() {
        Job.worker().execute(Samples::opening);
    }

    static void beforeFirstFrame() {
        Job.worker().execute(() -> scribble(MapPicture.of(Samples.opening())));
    }

    static void afterFirstFrame() {
        CompletableFuture.delayedExecutor(FIRST_FRAME_MILLIS, TimeUnit.MILLISECONDS, Job.worker())
                .execute(() -> {
                    Game game = new Game(Samples.opening());
                    Comparison solved = Comparison.empty(game)
                            .plus(
                                    new Solver(game, SolveOptions.of(game.scenario()), Progress.NONE),
                                    Method.byDefault());
                    scribble(ComparisonCharts.convergence(solved));
                    new RunExport(Run.of(solved, Method.MCAP_NE), solved.search(), RunDisplay.MAP)
                            .slides(Progress.NONE)
                            .forEach(Warmup::scribble);
                });
    }

    private static void scribble(Picture picture) {
        picture.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), 600, 400, Theme.LIGHT);
    }
}
