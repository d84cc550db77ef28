package mcap.picture;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
import mcap.game.Game;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;

/** Scenarios and runs to draw, and what a drawing says. */
public final class Drawn {
    private static final Pattern TEXT = Pattern.compile("<text[^>]*>([^<]*)</text>");

    private Drawn() {}

    public static List<String> texts(Picture picture) {
        return TEXT.matcher(svg(picture)).results().map(found -> found.group(1)).toList();
    }

    /** At the size of the map in a window of 1366 by 768. */
    public static String svg(Picture picture) {
        return PictureExport.svg(picture, new ImageSize(950, 350, 120));
    }

    public static Run run(Scenario scenario) {
        Game game = new Game(scenario);
        Solver solver = new Solver(game, SolveOptions.of(scenario), Progress.NONE);
        return Run.of(Comparison.empty(game).plus(solver, List.of(Method.RANDOM_NE)), Method.RANDOM_NE);
    }

    public static Scenario scattered(int users, int caps, double width, double height) {
        Random random = new Random(users);
        return Scenario.EMPTY.withPlaces(
                IntStream.range(0, caps)
                        .mapToObj(j -> new Cap("site" + j, width * random.nextDouble(), height * random.nextDouble()))
                        .toList(),
                IntStream.range(0, users)
                        .mapToObj(i -> new User("person" + i, width * random.nextDouble(), height * random.nextDouble())
                                .with(Parameter.INPUT, 10 + 20 * random.nextDouble()))
                        .toList());
    }

    public static Scenario city() {
        return scattered(300, 50, 1400, 900);
    }
}
