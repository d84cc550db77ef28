package mcap.picture.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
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

    private static Run run(Scenario scenario) {
        Game game = new Game(scenario);
        Solver solver = new Solver(game, SolveOptions.of(scenario), Progress.NONE);
        return Run.of(Comparison.empty(game).plus(solver, List.of(Method.RANDOM_NE)), Method.RANDOM_NE);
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
    void everyFrameHasItsCaptionAndUnpacksToItsPicture() {
        Run run = run(Samples.load("bad-equilibrium"));
        String html = RunPage.html(run, Optional.empty(), RunDisplay.SHARES, Progress.NONE);
        JsonObject data = data(html);
        assertThat(data.get("display").getAsString()).isEqualTo("shares");
        assertThat(data.getAsJsonArray("frames")).hasSize(run.frames());
        for (int frame = 0; frame < run.frames(); frame++) {
            JsonObject map =
                    data.getAsJsonArray("frames").get(frame).getAsJsonObject().getAsJsonObject("map");
            assertThat(unpacked(data, map.getAsJsonArray("wide")))
                    .isEqualTo(PictureExport.svgForAnyFont(
                                    RunDisplay.MAP.picture(Moment.endOf(run, frame), 1), RunPage.WIDE)
                            .strip());
            assertThat(html).contains(caption(run, frame));
        }
        assertThat(html).contains("default-src 'none'").doesNotContainPattern("(src|href)=\"|url\\([^#]|@import");
    }

    @Test
    void aLabelKeepsTheWidthThatItWasLaidOutWith() {
        Picture label = (graphics, width, height, theme) -> {
            new Painter(graphics).text("u1 is slowest", Fonts.bold(20), theme.text(), 0, 20, Painter.LEFT);
            new Painter(graphics).text("u2", Fonts.regular(12), theme.text(), 0, 50, Painter.LEFT);
        };
        assertThat(PictureExport.svgForAnyFont(label, RunPage.WIDE))
                .contains(
                        "textLength=\"" + Numbers.significant(Painter.width("u1 is slowest", Fonts.bold(20)), 4),
                        "textLength=\"" + Numbers.significant(Painter.width("u2", Fonts.regular(12)), 4));
    }

    @Test
    void namesAndNotesStayText() {
        Scenario scenario = Scenario.EMPTY
                .withPlaces(List.of(new Cap("<b id=cap>", 0, 0)), List.of(new User("</li><script>", 9, 0)))
                .withText(HOSTILE, HOSTILE);
        String html = RunPage.html(run(scenario), Optional.empty(), RunDisplay.MAP, Progress.NONE);
        assertThat(html)
                .contains("<h1>&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;&lt;!-- {{data}} $1 &amp; \\</h1>")
                .doesNotContain("<img src=x", "<b id", "<!--", "</li><script>");
        assertThat(html.split("</script>", -1)).hasSize(3);
    }

    @Test
    void aRunThatIsTooLargeKeepsItsEndsAndSaysWhatIsLeftOut() {
        Run run = run(TableTwo.draw(10, 2, false, 1, 0));
        String html = RunPage.html(run, Optional.empty(), RunDisplay.MAP, Progress.NONE, 1);
        assertThat(data(html).getAsJsonArray("frames")).hasSize(3);
        assertThat(html)
                .contains(
                        "it shows 1 of the run's " + run.iterations() + " steps",
                        caption(run, 0),
                        caption(run, run.frames() - 1));
    }
}
