package mcap.picture;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import mcap.draw.ImageSize;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
import mcap.draw.Theme;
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
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;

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

    /** A piece of text as it was painted: where, and in how large a type. */
    public record Word(String text, Rectangle2D box, double size) {}

    /** All that a picture writes at this size, in the order in which it does. */
    public static List<Word> words(Picture picture, double width, double height) {
        List<Word> words = new ArrayList<>();
        Document nothing;
        try {
            nothing = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        picture.paint(
                new SVGGraphics2D(nothing) {
                    @Override
                    public void drawString(String text, float x, float y) {
                        double size = getFont().getSize2D();
                        Rectangle2D box =
                                new Rectangle2D.Double(x, y - 0.72 * size, Painter.width(text, getFont()), 0.72 * size);
                        if (!text.isBlank()) {
                            words.add(new Word(
                                    text,
                                    getTransform().createTransformedShape(box).getBounds2D(),
                                    size * getTransform().getScaleX()));
                        }
                    }

                    @Override
                    public void draw(Shape shape) {}

                    @Override
                    public void fill(Shape shape) {}
                },
                width,
                height,
                Theme.LIGHT);
        return words;
    }

    /** Six CAPs 1 km apart, each with five users. */
    public static Scenario road() {
        return Scenario.EMPTY.withPlaces(
                IntStream.range(0, 6)
                        .mapToObj(j -> new Cap("ABCDEF".substring(j, j + 1), 1000 * j, 0))
                        .toList(),
                IntStream.range(0, 30)
                        .mapToObj(i -> new User("u" + (i + 1), 1000 * (i % 6) + 4 * i - 60, 30 - 2 * i)
                                .with(Parameter.INPUT, 10 + i / 2.0))
                        .toList());
    }
}
