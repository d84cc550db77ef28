package mcap.picture.shares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mcap.draw.Theme;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.game.WildScenarios;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.PlaceKey;
import mcap.model.Scope;
import mcap.model.TableTwo;
import mcap.picture.Drawn;
import mcap.picture.run.RunDisplay;
import mcap.picture.run.RunExport;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.solve.Move;
import mcap.solve.Progress;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;

class SharesPictureTest {
    private static final Run CLASS = Drawn.run(TableTwo.draw(40, 3, false, 1, 0));

    @Test
    void everyUserOfAClassHasItsSharesAndEveryCapItsTime() {
        Moment moment = Moment.endOf(CLASS, 0);
        List<String> texts = Drawn.texts(SharesPicture.of(moment, 1));
        for (UserOutcome user : moment.outcome().users()) {
            int row = texts.indexOf(moment.game().userId(user.option().user()));
            List<String> cells = texts.subList(row + 1, texts.size()).stream()
                    .filter(text -> !text.equals("!"))
                    .toList();
            if (user.option().isLocal()) {
                assertThat(cells.get(0)).isEqualTo(Numbers.readable(user.time()));
            } else {
                assertThat(cells.get(0)).isEqualTo(twoDecimals(user.share().uplink() / 1e6));
                assertThat(cells.get(1))
                        .endsWith(
                                user.strategy().tier() == Tier.CLOUD
                                        ? "cloud"
                                        : twoDecimals(user.share().cpu() / 1e9));
                assertThat(cells.get(2)).isEqualTo(twoDecimals(user.share().downlink() / 1e6));
            }
        }
        moment.outcome()
                .capTimes()
                .forEach(time -> assertThat(texts).anyMatch(text -> text.startsWith(Numbers.seconds(time))));
        assertThat(texts).contains(Numbers.seconds(moment.outcome().roundTime()) + " · slowest");
    }

    @Test
    void sharesGoFromThoseBeforeAStepToThoseAfterIt() {
        for (int frame = 1; frame <= 12; frame++) {
            Moment after = Moment.endOf(CLASS, frame);
            Moment before = Moment.endOf(CLASS, frame - 1);
            for (int cap = 0; cap < 3; cap++) {
                assertThat(SiteCard.of(after, cap, 0).time())
                        .isCloseTo(before.outcome().capTimes().get(cap), within(1e-9));
                assertThat(SiteCard.of(after, cap, 1).time())
                        .isCloseTo(after.outcome().capTimes().get(cap), within(1e-9));
            }
        }
    }

    @Test
    void everyMoverOfAStepLeavesOneCardAndArrivesInAnother() {
        Moment moment = Moment.endOf(
                Drawn.run(TableTwo.draw(10, 2, false, 1, 0).withMoves(MoveRule.of(MoveOrder.TOGETHER))), 1);
        List<Move> crossing = moment.step().orElseThrow().moves().stream()
                .filter(move -> move.from().cap() != move.to().cap())
                .toList();
        assertThat(crossing).hasSizeGreaterThan(1);
        List<String> texts = Drawn.texts(SharesPicture.of(moment, 1));
        for (Move move : crossing) {
            String user = moment.game().userId(move.user());
            assertThat(texts).containsOnlyOnce(user).anyMatch(text -> text.startsWith(user + " left"));
            assertThat(SharesPicture.of(moment, 1)
                            .layout(950, 350)
                            .rowBounds(move.to().cap(), move.user()))
                    .isPresent();
        }
    }

    @Test
    void aCityShowsTheSlowestCapAndThoseOfTheMoveWithTheMoversRow() {
        Run run = Drawn.run(Drawn.city());
        for (int frame = 1; frame <= 40; frame++) {
            Moment moment = Moment.endOf(run, frame);
            Move move = moment.step().orElseThrow().first();
            SharesLayout layout = SharesPicture.of(moment, 1).layout(660, 260);
            List<Double> times = moment.outcome().capTimes();
            assertThat(layout.sites())
                    .hasSize(4)
                    .contains(move.from().cap(), move.to().cap(), times.indexOf(Collections.max(times)));
            Rectangle2D row = layout.rowBounds(move.to().cap(), move.user()).orElseThrow();
            assertThat(layout.cardBounds(move.to().cap()).orElseThrow().contains(row))
                    .isTrue();
            assertThat(layout.placeAt(row.getCenterX(), row.getCenterY()))
                    .contains(new PlaceKey(Scope.USER, moment.game().userId(move.user())));
        }
    }

    @Test
    void scrollingReachesEveryRowOfAFullCard() {
        Game game = new Game(TableTwo.draw(40, 1, false, 1, 0));
        Moment moment = Moment.still(game, Profile.of(40, user -> Strategy.atCap(0)), "");
        int hidden = SharesPicture.of(moment, 1).layout(950, 350).hiddenRows();
        assertThat(Drawn.texts(SharesPicture.of(moment, 1)))
                .contains("u1", "and " + hidden + " more")
                .doesNotContain("u40");
        assertThat(Drawn.texts(new SharesPicture(moment, 1, Set.of(), hidden, 0)))
                .contains("u40");
        assertThat(Drawn.texts(new SharesPicture(moment, 1, Set.of(new PlaceKey(Scope.USER, "u40")), 0, 0)))
                .contains("u40");
    }

    @Test
    void whereTheTotalBindsTheHeadingsSayWhatEachDirectionGets() {
        Game game = new Game(TableTwo.draw(3, 1, false, 1, 0).withEverywhere(Parameter.TOTAL_BANDWIDTH, 10));
        List<String> texts =
                Drawn.texts(SharesPicture.of(Moment.still(game, Profile.of(3, user -> Strategy.atCap(0)), ""), 1));
        assertThat(texts.stream()
                        .filter(text -> text.endsWith(" MHz"))
                        .mapToDouble(text -> Double.parseDouble(text.split(" ", -1)[1]))
                        .sum())
                .isCloseTo(10, within(0.02));
    }

    @Test
    void anOpenQuestionGivesNothingAway() {
        Moment asking = Moment.of(CLASS, 1, 0, true);
        assertThat(Drawn.texts(SharesPicture.of(asking, 0)))
                .noneMatch(text -> text.equals("!") || text.contains("left") || text.contains("→"));
    }

    @Test
    void oddScenariosAndTinyRoomsAreDrawnInEveryFrame() {
        for (int seed = 0; seed < 12; seed++) {
            Run run = Drawn.run(seed == 0 ? TableTwo.draw(2, 0, false, 1, 0) : WildScenarios.small(seed));
            for (RunDisplay display : RunDisplay.values()) {
                new RunExport(run, Optional.empty(), display)
                        .slides(Progress.NONE)
                        .forEach(slide -> assertThat(Drawn.svg(slide)).doesNotContain("NaN", "Infinity"));
                display.picture(Moment.endOf(run, 0), 1)
                        .paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), 3, 2, Theme.DARK);
            }
        }
    }

    private static String twoDecimals(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
