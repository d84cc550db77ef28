package mcap.io.lesson;

import static mcap.solve.methods.Method.MCAP;
import static mcap.solve.methods.Method.MCAP_NE;
import static mcap.solve.methods.Method.RANDOM;
import static mcap.solve.methods.Method.RANDOM_NE;
import static mcap.solve.methods.Method.TIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mcap.chart.EquilibriumCharts;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.io.Played;
import mcap.io.scenario.Samples;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.solve.Ending;
import mcap.solve.Move;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.Step;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.equilibria.PairProof;
import mcap.solve.methods.Method;
import mcap.study.Misreport;
import mcap.study.Tolls;
import mcap.study.WhoseOptimum;
import mcap.text.Numbers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Holds each lesson to the solver. {@link #says} strikes out a phrase whose numbers were computed here, and a test fails
 * if a number is left over.
 */
class LessonFactsTest {
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?<![u\\d])\\d|\\b(?:two|three|four|five|six|seven|eight|nine|ten|twice|half|double)\\b");
    private static final Strategy AT_A = Strategy.atCap(0);

    private String unchecked = "";

    private Played open(String name) {
        Lesson lesson = Lessons.load(name);
        unchecked = lesson.title() + "\n"
                + lesson.blocks().stream().map(Lesson.TextBlock::text).collect(Collectors.joining("\n"));
        return new Played(lesson.scenario());
    }

    /** In the phrase, # stands for a result as the window shows it, and $ for a count or a setting. */
    private void says(String phrase, double... numbers) {
        PrimitiveIterator.OfDouble next = Arrays.stream(numbers).iterator();
        String filled = Pattern.compile("[#$]")
                .matcher(phrase)
                .replaceAll(slot -> slot.group().equals("#")
                        ? Numbers.readable(next.nextDouble())
                        : Numbers.significant(next.nextDouble(), 4));
        assertThat(next.hasNext()).isFalse();
        assertThat(unchecked).contains(filled);
        unchecked = unchecked.replaceFirst(Pattern.quote(filled), "_");
    }

    @AfterEach
    void noNumberIsLeftUnchecked() {
        assertThat(unchecked).doesNotContainPattern(NUMBER);
    }

    @Test
    void everyLessonHasATestHere() {
        assertThat(Arrays.stream(getClass().getDeclaredMethods())
                        .map(method -> method.getName().toLowerCase(Locale.ROOT))
                        .toList())
                .containsAll(Lessons.NAMES.stream()
                        .map(name -> name.replace("-", ""))
                        .toList());
    }

    @Test
    void energyAndDelay() {
        Played played = open("energy-and-delay");
        Option local = played.game.option(0, Strategy.LOCAL);
        GameState state = played.state(MCAP_NE);
        assertThat(played.settled()).containsExactly("cap:A");
        assertThat(state.roundTime()).isGreaterThan(local.fixedTime());
        says("hungry: # s and # J", local.fixedTime(), local.energy());
        says("frugal: # s and # J", state.roundTime(), state.chosen(0).energy());
        double alpha = played.scenario.users().get(0).get(Parameter.ALPHA);
        says("With α = $, CAP A costs # s and the device # s", alpha, state.ownCost(0), state.ownCostWith(local));

        Played hurried = played.with(Parameter.ALPHA, 0.2);
        assertThat(hurried.settled()).containsExactly("local");
        says("set " + Parameter.ALPHA.heading() + " to 0.2");
        says("Round time falls to # s", hurried.state(MCAP_NE).roundTime());

        assertThat(played.with(Parameter.ALPHA, 0.39).settled()).containsExactly("local");
        assertThat(played.with(Parameter.ALPHA, 0.41).settled()).containsExactly("cap:A");
        says("between 0.39 and 0.41");

        GameState fast = hurried.with(Parameter.CAP_CPU, 5).state(MCAP_NE);
        assertThat(fast.roundTime()).isLessThan(local.fixedTime());
        assertThat(fast.chosen(0).energy()).isLessThan(local.energy());
        says("With α at 0.2, set " + Parameter.CAP_CPU.heading() + " to 5");
        says("System cost is # s", fast.cost());
    }

    @Test
    void sharingACap() {
        Played played = open("sharing-a-cap");
        Outcome outcome = Outcome.of(played.game, played.profile(MCAP_NE));
        assertThat(played.settled()).containsOnly("cap:A");
        for (UserOutcome user : outcome.users()) {
            assertThat(user.uploadTime() + user.computeTime() + user.downloadTime())
                    .isEqualTo(outcome.roundTime(), within(1e-9));
        }
        says(
                "are $, $ and $ MB",
                played.scenario.users().stream()
                        .mapToDouble(user -> user.get(Parameter.INPUT))
                        .toArray());
        says("together, after # s", outcome.roundTime());

        GameState state = played.state(MCAP_NE);
        state.move(played.game.option(1, Strategy.LOCAL));
        says("Round time falls to # s", state.roundTime());
        says("rises from # s to # s", outcome.users().get(1).cost(), state.ownCost(1));

        assertThat(played.with(Parameter.CAP_CPU, 2.5).settled()).containsExactly("local", "local", "cap:A");
        says("set " + Parameter.CAP_CPU.heading() + " to 2.5");
    }

    @Test
    void bestResponses() {
        Played played = open("best-responses");
        Solution.Improved path = played.path(MCAP_NE);
        List<Step> steps = path.steps();
        for (int n = 0; n < steps.size(); n++) {
            GameState before = new GameState(played.game, path.profileAfter(n));
            assertThat(IntStream.range(0, played.game.userCount())
                            .filter(before::canGain)
                            .findFirst())
                    .hasValue(steps.get(n).first().user());
            assertThat(steps.get(n).first().gain())
                    .isPositive()
                    .isEqualTo(before.cost() - steps.get(n).cost(), within(1e-9));
        }
        says("each of the $ steps, from # s to # s", steps.size(), path.costAfter(0), path.cost());
        assertThat(steps.get(1).first().to().tier()).isEqualTo(Tier.CLOUD);
        says(
                "At step 2, u$ moves to the cloud and saves # s",
                steps.get(1).first().user() + 1,
                steps.get(1).first().gain());
        says("The system saves # s", path.costAfter(1) - path.costAfter(2));
        assertThat(steps.get(2).first().user()).isEqualTo(steps.get(0).first().user());
        says("u$ moves at step 1 and again at step 3", steps.get(0).first().user() + 1);

        GameState state = played.state(MCAP_NE);
        double own = state.ownCost(0);
        state.move(played.game.option(0, Strategy.LOCAL));
        assertThat(state.ownCost(0) - own).isEqualTo(state.cost() - path.cost(), within(1e-9));
        says("both rise by # s", state.cost() - path.cost());
        state.move(state.bestResponse(0));
        assertThat(state.profile()).isEqualTo(path.profile());
    }

    @Test
    void aGoodStart() {
        Played played = open("a-good-start");
        says("makes $ random trials", played.rounded(MCAP).trials().size());
        says(
                "needs $ iterations to fall from # s to # s",
                played.steps(RANDOM_NE),
                played.cost(RANDOM),
                played.cost(RANDOM_NE));
        says("The start costs # s", played.cost(MCAP));
        assertThat(played.steps(MCAP_NE)).isZero();
        says("shows " + Numbers.percent(played.gap(MCAP_NE)));

        assertThat(LongStream.rangeClosed(2, 21)
                        .mapToObj(seed -> new Played(played.scenario.withSeed(seed)))
                        .filter(other -> 2 * other.steps(MCAP_NE) < other.steps(RANDOM_NE)))
                .hasSizeGreaterThan(15);

        Played free = played.with(Parameter.BETA, 0);
        says("Seed back to $", played.scenario.seed());
        says("drag " + Parameter.BETA.label() + " to 0");
        says("MCAP needs $ iterations and Random only $", free.steps(MCAP_NE), free.steps(RANDOM_NE));
        assertThat(free.steps(MCAP_NE)).isGreaterThan(free.steps(RANDOM_NE));
    }

    @Test
    void priceOfAnarchy() {
        Played played = open("price-of-anarchy");
        Equilibria found = played.equilibria();
        assertThat(found.best().profile().words(played.scenario)).containsExactly("cap:A", "cap:B");
        assertThat(found.worst().profile().words(played.scenario)).containsExactly("cap:B", "cap:A");
        says("are $ equilibria among the $ ways", found.count(), Equilibria.profileCount(played.game));
        says("system cost of # s", found.best().cost());
        says("price of stability is $", found.priceOfStability());
        says("far CAP, at # s. The price of anarchy is $", found.worst().cost(), found.priceOfAnarchy());

        GameState trap = new GameState(played.game, found.worst().profile());
        GameState swapped = new GameState(played.game, found.best().profile());
        assertThat(trap.ownCost(1)).isEqualTo(trap.ownCost(0), within(1e-9));
        assertThat(swapped.ownCost(1)).isEqualTo(swapped.ownCost(0), within(1e-9));
        says("Each pays # s, and would pay # s", trap.ownCost(0), swapped.ownCost(0));
        says("share A and pays # s", trap.ownCostWith(played.game.option(0, AT_A)));

        assertThat(played.steps(RANDOM_NE)).isOne();
        assertThat(played.profile(RANDOM_NE)).isEqualTo(found.worst().profile());

        Equilibria faster = played.with(Parameter.CAP_CPU, 10).equilibria();
        assertThat(faster.worst().profile()).isEqualTo(found.worst().profile());
        says("set " + Parameter.CAP_CPU.heading() + " to 10");
        says("grows to $", faster.priceOfAnarchy());
    }

    @Test
    void blindRelaxation() {
        Played played = open("blind-relaxation");
        says(
                "A runs at $ GHz and CAP B at $ GHz",
                played.game.capacity(0).cpu() / 1e9,
                played.game.capacity(1).cpu() / 1e9);
        says("puts $ users on slow A and costs # s", played.state(MCAP).members(0).length, played.cost(MCAP));
        assertThat(played.cost(RANDOM)).isLessThan(played.cost(MCAP));
        says("does better, at # s", played.cost(RANDOM));
        says("The optimum is # s. The paper's bound, # s", played.optimum(), played.bound(MCAP));
        says("MCAP+ bound is # s, and MCAP+ costs # s", played.bound(TIGHT), played.cost(TIGHT));
        assertThat(played.gap(MCAP_NE)).isLessThan(played.gap(MCAP) / 2);
        says("MCAP-NE costs # s", played.cost(MCAP_NE));

        Played mended = played.with(Parameter.CAP_CPU, 5);
        says("A's " + Parameter.CAP_CPU.heading() + " to 5");
        says("the optimum falls to # s", mended.optimum());
        assertThat(mended.gap(MCAP)).isLessThan(1e-6);
        says("is still # s", mended.bound(MCAP));
        for (double speed : new double[] {0.1, 2, 50}) {
            Played other = new Played(
                    played.scenario.mapCaps(cap -> cap.id().equals("A") ? cap.with(Parameter.CAP_CPU, speed) : cap));
            assertThat(other.bound(MCAP)).isEqualTo(played.bound(MCAP), within(1e-4));
            assertThat(Math.abs(other.bound(TIGHT) - played.bound(TIGHT))).isGreaterThan(0.1);
        }
    }

    @Test
    void lying() {
        Played played = open("lying");
        Misreport alpha = Misreport.of(played.scenario, 0, Misreport.Claim.ALPHA, MCAP_NE, Progress.NONE);
        assertThat(played.settled()).containsExactly("local", "cap:A", "cap:A");
        says("on its device and pays # s", alpha.truthful());
        assertThat(alpha.lies()).allMatch(lie -> Math.abs(lie.punished() - alpha.truthful()) < 1e-9);
        says("every lie costs # s too", alpha.stayingOut());
        Misreport.Lie best =
                alpha.bestLie(Misreport.Lie::unpunished, alpha.truthful()).orElseThrow();
        assertThat(alpha.lies())
                .filteredOn(lie -> lie.factor() > best.factor())
                .allMatch(lie -> Math.abs(lie.unpunished() - best.unpunished()) < 1e-9);
        User liar = played.scenario.users().get(0);
        Scenario reported =
                played.scenario.withUser(0, liar.with(Parameter.ALPHA, best.factor() * liar.get(Parameter.ALPHA)));
        assertThat(new Played(reported).settled()).containsExactly("cap:A", "cap:A", "local");
        says("report # times its α or more", best.factor());
        says("pays only # s", best.unpunished());

        Misreport size = Misreport.of(played.scenario, 1, Misreport.Claim.INPUT, MCAP_NE, Progress.NONE);
        Misreport.Lie least = size.lies().get(0);
        assertThat(size.lies())
                .filteredOn(lie -> lie.factor() != 1)
                .allMatch(lie -> Math.abs(lie.punished() - least.punished()) < 1e-9);
        says("pays # s when truthful, and # s for any lie", size.truthful(), least.punished());
        assertThat(least.strategy()).isEqualTo(AT_A);
        says("Reporting $ times the size", least.factor());
        says("true cost is # s", least.unpunished());
    }

    @Test
    void dilemma() {
        Played played = open("dilemma");
        WhoseOptimum study = WhoseOptimum.of(played.scenario, Progress.NONE);
        Tolls tolls = Tolls.reached(study.game(), Progress.NONE);
        Outcome local = study.outcome(Method.LOCAL);
        Outcome end = tolls.points().get(0).reached();
        assertThat(end.profile().words(played.scenario)).containsOnly("cap:A");
        assertThat(end.cost()).isEqualTo(played.optimum());
        says("falls from # s to its optimum, # s", local.cost(), end.cost());
        says("ends at # s, up from # s", end.totalOwnCost(), local.totalOwnCost());
        says("pays # s where it paid # s", end.totalOwnCost() / 4, local.totalOwnCost() / 4);
        Outcome best = study.outcome(Method.WELFARE);
        says("only $ users offload, and the total is # s", best.profile().countOn(Tier.CAP), best.totalOwnCost());
        assertThat(tolls.points())
                .allSatisfy(point -> assertThat(point.reached().totalOwnCost())
                        .isEqualTo((point.toll() <= 0.4 ? end : best).totalOwnCost(), within(1e-9)));
        says(
                "At $ nothing has changed. From $ on",
                tolls.points().get(2).toll(),
                tolls.points().get(3).toll());

        WhoseOptimum paper = WhoseOptimum.of(Samples.load("paper-defaults"), Progress.NONE);
        Tolls.Point full = Tolls.reached(paper.game(), Progress.NONE).points().stream()
                .reduce((one, next) -> next)
                .orElseThrow();
        says(
                "sample " + paper.game().scenario().name()
                        + ": even the full toll of $ leads to # s, where the least is # s",
                full.toll(),
                full.reached().totalOwnCost(),
                paper.outcome(Method.WELFARE).totalOwnCost());
    }

    @Test
    void allAtOnce() {
        Played played = open("all-at-once");
        Solution.Improved path = played.path(RANDOM_NE);
        Step first = path.steps().get(0);
        assertThat(first.moves()).allMatch(move -> move.to().equals(AT_A) && move.gain() < 0);
        says("At step 1 all $ users", first.moves().size());
        Move second = first.moveOf(1).orElseThrow();
        says("u2 expects to save # s, and pays # s more", second.gainAlone(), -second.gain());
        assertThat(path.profileAfter(2).words(played.scenario)).containsOnly("cap:B");
        assertThat(path.costAfter(2)).isEqualTo(path.cost(), within(1e-9));
        says("stays at # s", path.cost());
        assertThat(path.ending()).isEqualTo(new Ending.Cycle(1));
        says("After step $", path.steps().size());

        Played half = new Played(played.scenario.withMoves(new MoveRule(MoveOrder.TOGETHER, 0.5)));
        assertThat(half.path(RANDOM_NE).isSettled()).isTrue();
        says("to 50%");
        says("after $ steps, at # s", half.steps(RANDOM_NE), half.cost(RANDOM_NE));
        says("each of the $ steps", new Played(played.scenario.withMoves(MoveRule.PAPER)).steps(RANDOM_NE));
    }

    @Test
    void secondCap() {
        Played played = open("second-cap");
        GameState trap = played.state(MCAP_NE);
        says("has $ users, and System cost is # s", trap.members(0).length, trap.cost());
        Option home = played.game.option(0, Strategy.LOCAL);
        assertThat(trap.roundTimeWith(home)).isEqualTo(trap.roundTime(), within(1e-9));
        says("cost it # s", trap.ownCostWith(home) - trap.ownCost(0));

        Played one =
                new Played(played.scenario.withPlaces(played.scenario.caps().subList(0, 1), played.scenario.users()));
        assertThat(one.cost(MCAP_NE)).isLessThan(trap.cost());
        says("only $ user stays. System cost falls to # s", one.state(MCAP_NE).members(0).length, one.cost(MCAP_NE));

        Solution.Improved deals = new Played(played.scenario.withMoves(MoveRule.of(MoveOrder.PAIRS))).path(MCAP_NE);
        List<Move> first = deals.steps().get(0).moves();
        assertThat(deals.steps()).allMatch(step -> step.moves().size() == 2);
        assertThat(first.get(1).gain()).isEqualTo(first.get(0).gain(), within(1e-9));
        says(
                "u$ and u$ leave a CAP each, together, and each saves # s",
                first.get(0).user() + 1,
                first.get(1).user() + 1,
                first.get(0).gain());
        says("After $ such deals, System cost is # s", deals.steps().size(), deals.cost());

        Equilibria all = played.equilibria();
        PairProof proof = PairProof.among(all, Progress.NONE);
        says(
                "Of $ equilibria $ remain, and the price of anarchy falls from $ to "
                        + EquilibriumCharts.ratio(proof.priceOfAnarchy().orElseThrow()),
                all.count(),
                proof.equilibria().size(),
                all.priceOfAnarchy());
    }
}
