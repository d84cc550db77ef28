package mcap.picture.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mcap.draw.ImageSize;
import mcap.draw.Painter;
import mcap.draw.PictureExport;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.Samples;
import mcap.model.Cap;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.picture.Drawn;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.solve.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapPictureTest {
    @Test
    void partedNodesStayNearTheirPlacesOnALongThinMap() {
        for (int users : new int[] {5, 25, 60, 110, 400}) {
            Scenario scenario = Drawn.scattered(users, 4, 5000, 20);
            MapLayout layout = MapPicture.of(scenario).layout(950, 350);
            for (Place place : PlaceKey.places(scenario)) {
                Point2D drawn = layout.toMetres(
                        layout.at(place).getX(), layout.at(place).getY());
                assertThat(drawn.distance(place.x(), place.y())).isLessThan(20.001);
            }
        }
    }

    @Test
    void nodesOnOneSpotAreStillPartedWhereThereIsRoom() {
        List<User> twins = List.of(new User("a", 30, 0), new User("b", 30, 0));
        MapLayout layout = MapPicture.of(Scenario.EMPTY.withPlaces(List.of(new Cap("A", 0, 0)), twins))
                .layout(950, 350);
        assertThat(layout.at(twins.get(0)).distance(layout.at(twins.get(1)))).isGreaterThan(2 * layout.userRadius());
    }

    @Test
    void aClassFromTableTwoHasEveryNameAndEachUserWearsItsCapsColour() {
        Moment moment = Moment.endOf(Drawn.run(TableTwo.draw(40, 3, false, 1, 0)), 0);
        MapPicture map = MapPicture.of(moment, 1);
        assertThat(Drawn.texts(map))
                .containsAll(moment.scenario().users().stream().map(User::id).toList());
        BufferedImage image = PictureExport.render(map, new ImageSize(950, 350, 120));
        MapLayout layout = map.layout(950, 350);
        List<Integer> colours = IntStream.range(0, 3)
                .mapToObj(cap -> colourBelow(image, layout.cap(cap), layout.capRadius()))
                .toList();
        assertThat(colours).doesNotHaveDuplicates();
        moment.outcome().users().stream()
                .filter(user -> !user.option().isLocal())
                .forEach(user -> assertThat(
                                colourBelow(image, layout.user(user.option().user()), layout.userRadius()))
                        .isEqualTo(colours.get(user.option().cap())));
    }

    @Test
    void pinnedChannelsHaveNoRangeAndNoScale() {
        Scenario drawn = TableTwo.draw(10, 2, true, 1, 0);
        Scenario free = drawn.mapUsers(user -> user.withLinks(Map.of()));
        assertThat(Drawn.texts(MapPicture.of(drawn))).noneMatch(text -> text.endsWith(" m"));
        assertThat(Drawn.texts(MapPicture.of(free))).anyMatch(text -> text.endsWith(" m"));
        ImageSize size = new ImageSize(950, 350, 120);
        assertThat(PictureExport.render(MapPicture.of(drawn), size).getRGB(475, 230))
                .isEqualTo(-1);
        assertThat(PictureExport.render(MapPicture.of(free), size).getRGB(470, 230))
                .isNotEqualTo(-1);
    }

    @Test
    void aStretchedViewBecomesTrueToScaleOnceDistancesMatter() {
        Scenario drawn = TableTwo.draw(40, 3, false, 1, 0);
        Camera stretched = Camera.fitting(drawn, 600, 600);
        assertThat(stretched.stretch()).isGreaterThan(1);
        assertThat(new MapLayout(drawn.mapUsers(user -> user.withLinks(Map.of())), stretched, 600, 600, 0)
                        .camera()
                        .stretch())
                .isEqualTo(1);
    }

    @Test
    void everyMoverOfAPairSaysWhereItWentAndWhatItGets() {
        Run run = Drawn.run(Samples.load("bad-equilibrium").withMoves(MoveRule.of(MoveOrder.PAIRS)));
        Moment moment = Moment.endOf(run, run.frameOfStep(run.iterations() - 1));
        assertThat(moment.step().orElseThrow().moves()).hasSize(2);
        assertThat(Drawn.texts(MapPicture.of(moment, 1)))
                .contains("u1: CAP B → CAP A", "u2: CAP A → CAP B")
                .filteredOn("20.00 MHz up · 5.00 GHz · 20.00 MHz down"::equals)
                .hasSize(2);
    }

    @Test
    void inACityTheViewFollowsTheMover() {
        Run run = Drawn.run(Drawn.city());
        double whole = Camera.fitting(run.game().scenario(), 950, 350).pointsPerMetre();
        for (int frame = 1; frame <= 40; frame++) {
            Moment moment = Moment.endOf(run, frame);
            Move move = moment.step().orElseThrow().first();
            MapLayout layout = MapPicture.of(moment, 1).layout(950, 350);
            assertThat(layout.camera().pointsPerMetre()).isGreaterThan(2 * whole);
            assertThat(layout.shows(layout.user(move.user()), -40)).isTrue();
            assertThat(move.to().cap() < 0 || layout.shows(layout.cap(move.to().cap()), -40))
                    .isTrue();
        }
    }

    @Test
    void inACityTheSelectedNodeHasItsName() {
        Scenario city = Drawn.city();
        for (int n = 0; n < 350; n += 23) {
            PlaceKey key = PlaceKey.of(PlaceKey.places(city).get(n));
            assertThat(Drawn.texts(new MapPicture(
                            city, Optional.empty(), 1, false, Set.of(key), Optional.empty(), Optional.empty(), false)))
                    .contains(key.label());
        }
    }

    @Test
    void aNarrowLegendKeepsWhatIsOnTheMap() {
        Game game = new Game(Samples.load("second-cap"));
        MapPicture map = MapPicture.of(Moment.still(game, Profile.allLocal(game.userCount()), ""), 1);
        assertThat(Drawn.words(map, 350, 300))
                .extracting(Drawn.Word::text)
                .contains("on its device")
                .doesNotContain("in the cloud");
        assertThat(Drawn.words(map, 800, 300)).extracting(Drawn.Word::text).contains("on its device", "in the cloud");
    }

    @Test
    void everyCapOfARoadKeepsItsLabel() {
        Run run = Drawn.run(Drawn.road());
        for (int[] size : new int[][] {{950, 350}, {800, 450}, {450, 300}}) {
            List<Drawn.Word> words =
                    Drawn.words(MapPicture.of(Moment.endOf(run, run.frames() - 1), 1), size[0], size[1]);
            for (Cap cap : run.game().scenario().caps()) {
                assertThat(words)
                        .as("CAP %s at a width of %d", cap.id(), size[0])
                        .anyMatch(word -> word.text().startsWith("CAP " + cap.id() + " ·")
                                && new Rectangle2D.Double(0, 0, size[0], size[1]).contains(word.box()));
            }
        }
    }

    @Test
    void onANarrowMapTheCloudLiesBetweenTheButtonsAndTheUsers() {
        Scenario scenario = Samples.load("first-minute");
        MapLayout layout = new MapPicture(
                        scenario, Optional.empty(), 1, false, Set.of(), Optional.empty(), Optional.empty(), false, true)
                .layout(450, 300);

        assertThat(layout.cloud().getY() - 24).isGreaterThan(44);
        assertThat(scenario.users())
                .allMatch(user -> layout.at(user).getY() - layout.userRadius()
                                > layout.cloud().getY() + 20
                        && layout.at(user).getY() + layout.userRadius() < 300 - 28);
    }

    private static int colourBelow(BufferedImage image, Point2D centre, double radius) {
        return image.getRGB((int) centre.getX(), (int) (centre.getY() + 0.65 * radius));
    }

    @ParameterizedTest
    @CsvSource({"best-responses, 670, 235", "best-responses, 450, 300", "second-cap, 450, 300", "a-good-start, 450, 300"
    })
    void noLabelOfALessonsRunHidesAUsersName(String lesson, int width, int height) {
        Run run = Drawn.run(Lessons.load(lesson).scenario());
        for (int frame = 0; frame < run.frames(); frame++) {
            Moment moment = Moment.endOf(run, frame);
            MapPicture map = new MapPicture(
                    moment.scenario(),
                    Optional.of(moment),
                    1,
                    false,
                    Set.of(),
                    Optional.empty(),
                    Optional.empty(),
                    false,
                    true);
            MapLayout layout = map.layout(width, height);
            for (Drawn.Word word : Drawn.words(map, width, height)) {
                if (word.text().matches(".*(→|\\d s|Hz).*")) {
                    assertThat(moment.scenario().users())
                            .as("under %s in frame %d", word.text(), frame)
                            .noneMatch(user -> word.box()
                                    .intersects(Painter.around(
                                            layout.at(user), 1.6 * layout.userRadius(), 1.6 * layout.userRadius())));
                }
            }
        }
    }
}
