package mcap.picture.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.SvgTags;
import mcap.game.Game;
import mcap.io.scenario.Samples;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.replay.Caption;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;

class RunPageTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)><!-- {{data}} $1 & \\";

    static Run run(Scenario scenario) {
        Game game = new Game(scenario);
        Solver solver = new Solver(game, SolveOptions.of(scenario), Progress.NONE);
        return Run.of(Comparison.empty(game).plus(solver, List.of(Method.RANDOM_NE)), Method.RANDOM_NE);
    }

    private static String html(Run run, RunDisplay display, long mostBytes) throws IOException {
        return new RunPage(run, Optional.empty(), display, mostBytes, Progress.NONE).html();
    }

    private static String svg(Picture picture) {
        return String.join("", SvgTags.of(picture, RunPage.WIDE));
    }

    private static JsonObject data(String html) {
        String start = "type=\"application/json\">";
        int from = html.indexOf(start) + start.length();
        return JsonParser.parseString(html.substring(from, html.indexOf("</script>", from)))
                .getAsJsonObject();
    }

    private static String caption(Run run, int frame) {
        return Numbers.unbroken(
                Caption.of(Moment.endOf(run, frame), Optional.empty()).sentence());
    }

    /** As the page's script does it. */
    private static String unpacked(JsonObject data, JsonArray numbers) {
        StringBuilder svg = new StringBuilder();
        int tag = 0;
        for (JsonElement element : numbers) {
            int number = element.getAsInt();
            for (int left = Math.max(1, -number); left > 0; left--) {
                tag = number < 0 ? tag + 1 : number;
                svg.append('<').append(data.getAsJsonArray("tags").get(tag).getAsString());
            }
        }
        return svg.toString();
    }

    @Test
    void everyFrameHasItsCaptionAndUnpacksToItsPicture() throws IOException {
        Run run = run(Samples.load("bad-equilibrium"));
        String html = html(run, RunDisplay.SHARES, RunPage.MOST_PICTURE_BYTES);
        JsonObject data = data(html);
        assertThat(data.get("display").getAsString()).isEqualTo("shares");
        assertThat(data.getAsJsonArray("frames")).hasSize(run.frames());
        for (int frame = 0; frame < run.frames(); frame++) {
            JsonObject map =
                    data.getAsJsonArray("frames").get(frame).getAsJsonObject().getAsJsonObject("map");
            assertThat(unpacked(data, map.getAsJsonArray("wide")))
                    .isEqualTo(svg(RunDisplay.MAP.picture(Moment.endOf(run, frame), 1)));
            assertThat(html).contains(caption(run, frame));
        }
        assertThat(html)
                .contains("default-src 'none'")
                .doesNotContainPattern("(src|srcset|href)=\"(?!data:)|url\\([^#]|@import");
    }

    @Test
    void aLabelKeepsTheWidthThatItWasLaidOutWith() {
        Picture label = (graphics, width, height, theme) -> {
            new Painter(graphics).text("u1 is slowest", Fonts.bold(20), theme.text(), 0, 20, Painter.LEFT);
            new Painter(graphics).text("u2", Fonts.regular(12), theme.text(), 0, 50, Painter.LEFT);
        };
        assertThat(Pattern.compile("textLength='([^']*)'")
                        .matcher(svg(label))
                        .results()
                        .map(found -> Double.parseDouble(found.group(1))))
                .zipSatisfy(
                        List.of(Painter.width("u1 is slowest", Fonts.bold(20)), Painter.width("u2", Fonts.regular(12))),
                        (written, width) -> assertThat(written).isCloseTo(width, within(0.005)));
    }

    @Test
    void namesAndNotesStayText() throws IOException {
        Scenario scenario = Scenario.EMPTY
                .withPlaces(List.of(new Cap("<b id=cap>", 0, 0)), List.of(new User("</li><script>", 9, 0)))
                .withText(HOSTILE, HOSTILE);
        String html = html(run(scenario), RunDisplay.MAP, RunPage.MOST_PICTURE_BYTES);
        assertThat(html)
                .contains("<h1>&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;&lt;!-- {{data}} $1 &amp; \\</h1>")
                .doesNotContain("<img src=x", "<b id", "<!--", "</li><script>");
        assertThat(html.split("</script>", -1)).hasSize(3);
    }

    @Test
    void aRunThatIsTooLargeKeepsItsEndsAndSaysWhatIsLeftOut() throws IOException {
        Run run = run(TableTwo.draw(10, 2, false, 1, 0));
        String html = html(run, RunDisplay.MAP, 1);
        assertThat(data(html).getAsJsonArray("frames")).hasSize(3);
        assertThat(html)
                .contains(
                        "it shows 1 of the run's " + run.iterations() + " steps",
                        caption(run, 0),
                        caption(run, run.frames() - 1));
    }

    @Test
    void withoutJavaScriptTheFirstAndTheLastPictureShow() throws Exception {
        Run run = run(Samples.load("bad-equilibrium")
                .withPlaces(List.of(new Cap("<A&\"'\\>", 0, 0)), List.of(new User("中\ufffe", 9, 0))));
        String html = html(run, RunDisplay.SHARES, RunPage.MOST_PICTURE_BYTES);
        String shown = html.substring(html.indexOf("<main>"), html.indexOf("<div id=\"player\" hidden>"));
        List<String> images = Pattern.compile(" src=\"data:image/svg\\+xml;base64,([^\"]+)")
                .matcher(shown)
                .results()
                .map(found -> new String(Base64.getDecoder().decode(found.group(1)), StandardCharsets.UTF_8))
                .toList();

        assertThat(shown).doesNotContain(" hidden").contains(caption(run, 0));
        assertThat(images)
                .hasSize(4)
                .containsSubsequence(
                        svg(RunDisplay.SHARES.picture(Moment.endOf(run, 0), 1)),
                        svg(RunDisplay.SHARES.picture(Moment.endOf(run, run.frames() - 1), 1)));
        for (String image : images) {
            assertThat(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(image.getBytes(StandardCharsets.UTF_8)))
                            .getElementsByTagName("text")
                            .getLength())
                    .isPositive();
        }
        JsonObject data = data(html);
        assertThat(unpacked(
                        data,
                        data.getAsJsonArray("frames")
                                .get(0)
                                .getAsJsonObject()
                                .getAsJsonObject("shares")
                                .getAsJsonArray("wide")))
                .isEqualTo(images.get(0));
    }

    @Test
    void tagsHoldShapesColoursAndTheTransform() {
        Picture shapes = (graphics, width, height, theme) -> {
            graphics.translate(1.5, -2);
            new Painter(graphics)
                    .stroke(new Line2D.Double(-0.001, 1.05, -12.5, 99.999), new Color(0, 2, 255, 51), 1.5, 3, 0.25f);
            graphics.translate(-1.5, 2);
            new Painter(graphics).fill(Painter.circle(new Point2D.Double(3, 4), 5), Color.RED);
            new Painter(graphics).fill(Painter.rounded(new Rectangle2D.Double(1, 2, 30, 4), 5), Color.RED);
        };
        assertThat(SvgTags.of(shapes, RunPage.WIDE))
                .endsWith(
                        "<path transform='matrix(1 0 0 1 1.5 -2)' d='M0 1.05L-12.5 100' fill='none' stroke='#0002ff' opacity='0.2' stroke-width='1.5' stroke-dasharray='3 0.25'/>",
                        "<ellipse cx='3' cy='4' rx='5' ry='5' fill='#ff0000'/>",
                        "<rect x='1' y='2' width='30' height='4' rx='5' ry='2' fill='#ff0000'/>",
                        "</svg>");
    }
}
