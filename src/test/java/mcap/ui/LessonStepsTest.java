package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import mcap.game.Strategy;
import mcap.io.Played;
import mcap.model.Parameter;
import mcap.solve.Move;
import mcap.solve.methods.Method;
import mcap.text.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Each lesson does what it says. {@link LessonCase} follows its instructions, and these tests hold it to its promises. */
@Tag("slow")
class LessonStepsTest extends LessonCase {
    @ParameterizedTest
    @FieldSource("mcap.io.lesson.Lessons#NAMES")
    void doesWhatItSays(String name) {
        follow(name);
    }

    @Test
    void aLessonDoesWhatItSaysAfterOthersInTheSameWindow() {
        for (String name : List.of("second-cap", "dilemma", "lying")) {
            follow(name);
        }
        open("price-of-anarchy");
        shows("2 pure equilibria");
        assertThat(ask(() -> lookup("#mark-pairs").queryAs(CheckBox.class).isSelected()))
                .isFalse();
        student.follow("Open **Whose optimum?**");
        shows("Toll 0, from all local");
        student.follow("Open **Misreport lab**.");
        shows("User u1 lies about its input size and reports 2 × the truth");
        student.follow("Open **Payoff matrix**, and set **Rows** to u2.");
        student.follow("Press **Start over**.");
        shows("2 pure equilibria");
        student.follow("Open **Payoff matrix**.");
        shows("Rows u1 Columns u2");
    }

    private void follow(String name) {
        open(name);
        switch (name) {
            case "energy-and-delay" -> energyAndDelay();
            case "sharing-a-cap" -> sharingACap();
            case "best-responses" -> bestResponses();
            case "a-good-start" -> aGoodStart();
            case "price-of-anarchy" -> priceOfAnarchy();
            case "blind-relaxation" -> blindRelaxation();
            case "lying" -> lying();
            case "dilemma" -> dilemma();
            case "all-at-once" -> allAtOnce();
            case "second-cap" -> secondCap();
            default -> throw new AssertionError("Add a test of the lesson " + name);
        }
        finish();
    }

    private void energyAndDelay() {
        finds("What u1 could do has a bar for each option.", "What u1 could do…its device…CAP A…cloud via A");
        reads("The left part of a bar is α × energy, and the right part is the time.");
        finds("That is quick but takes much energy: # s and # J.", "Energy #2 J, round time #1 s");
        finds("That is slow but takes little: # s and # J.", "Energy #2 J, round time #1 s");
        finds("With α = #, CAP A costs # s and the device # s.", "α s/J", "#1", "its device…#3 s CAP A…#2 s · best");
        reads("So u1 offloads, although it waits longer.");
        assertThat(choices()).containsExactly("cap:A");
        reads("With a small α, u1 would rather not wait.");
        asks("Vote: does it change its mind at an α of about 0.25, 0.3 or 0.4?", "0.39", "0.41");
        reads("Drag α down to find out.");
        reads("Between 0.39 and 0.41.");
        student.slide("α", "0.39");
        assertThat(choices()).containsExactly("local");
        student.slide("α", "0.41");
        assertThat(choices()).containsExactly("cap:A");
        finds("Now u1 stays on its device, and Round time is # s.", "Round time #1 s", "its device…best CAP A");
        reads("The CAP is now quicker too, so u1 offloads.");
        finds("It pays only # s.", "CAP A…#1 s · best");
        assertThat(choices()).containsExactly("cap:A");
        assertThat(moment().outcome().roundTime())
                .isLessThan(moment().game().option(0, Strategy.LOCAL).fixedTime());
    }

    private void sharingACap() {
        finds(
                "The tasks are #, # and # MB, yet all finish together, after # s.",
                "u1…#1",
                "u2…#2",
                "u3…#3",
                "Who sets the round time #4 s");
        assertThat(moment().outcome().users())
                .allSatisfy(user ->
                        assertThat(user.time()).isEqualTo(moment().outcome().roundTime(), within(1e-9)));
        finds(
                "The largest task, that of u3, gets the largest share of the CPU.",
                "so that all its users finish together");
        assertThat(moment().outcome().users())
                .extracting(user -> user.share().cpu())
                .isSorted();
        reads("That is the best division: a task that finished early would have had a share that a slower one needed.");
        asks("Vote: if u2 goes back to its device, will the others gain or lose?", "18.0 s", "44.1 s");
        finds("They get its share, and Round time falls to # s.", "Round time #1 s");
        finds(
                "But u2 spends more energy, and its own cost rises from # s to # s.",
                "its device…#2 s · now CAP A…#1 s · best",
                "spends more energy");
        reads("On this slower CAP only u3 stays, and the others use their devices.");
        assertThat(choices()).containsExactly("local", "local", "cap:A");
    }

    private void bestResponses() {
        finds("The run stops before its first step.", "Step 1 of", "Who will move, and where?");
        asks("Vote: who will move, and where?", "u2 moves", "u2 could gain", "· best");
        assertThat(marks()).isZero();
        reads("Click that user, then the bar of that option.");
        guess("u2", "CAP B");
        finds(
                "u2 leaves the slow and crowded CAP A for CAP B, and saves # s.",
                "Right!",
                "u2 moves from CAP A to CAP B",
                "both fall by #1 s");
        finds(
                "The paper's formulas lead from the mover's task to its Own cost.",
                "u2: CAP B",
                "Input",
                "Own cost u = α");
        reads("For a hall, press F5 and then W, which shows it on the whole screen.");
        type(KeyCode.F5);
        type(KeyCode.W);
        assertThat(ask(() -> ScreenText.of(lookup("#slide").query(), node -> false)))
                .contains("Upload", "Own cost");
        reads("Esc brings you back.");
        type(KeyCode.ESCAPE);
        reads("Press Page Down and guess again, until nobody moves.");
        for (type(KeyCode.PAGE_DOWN); moment().asking(); type(KeyCode.PAGE_DOWN)) {
            Move move = moment().run().path().steps().get(moment().iterations()).first();
            double before = moment().outcome().cost();
            guess(moment().game().userId(move.user()), move.to().label(scenario()));
            shows("Right!");
            assertThat(before - moment().outcome().cost()).isGreaterThan(1).isEqualTo(move.gain(), within(1e-9));
        }
        reads("In some games, best responses go round in circles.");
        asks("Why can that never happen here?", "potential");
        reads("Here 5 steps bring it from 163.4 s to 108.8 s.");
        shows("5 of 5 right");
        shows("System cost 108.8 s");
        assertThat(Numbers.seconds(moment().run().path().costAfter(0))).isEqualTo("163.4 s");
        finds(
                "Its own cost rises by # s, and u1 has a ! because it could gain by moving.",
                "both rise by #1 s",
                "u1 !");
        finds("u1 goes back, and nobody has a !.", "System cost 108.8 s");
        assertThat(marks()).isZero();
    }

    private void guess(String user, String option) {
        student.clickOnMap(user);
        student.settle();
        student.clickBar(option);
        student.settle();
    }

    private void aGoodStart() {
        finds("Then it reads the parts as chances, makes # random trials, and keeps the cheapest.", "Trials #1");
        asks(
                "Vote: what does a good start buy: fewer steps, a lower system cost at the end, or both?",
                "already",
                "fewer");
        finds(
                "Its table calls the ends of these runs Random-NE and MCAP-NE, for Nash equilibrium, and their steps Iterations.",
                "Random-NE",
                "MCAP-NE",
                "Iterations");
        finds("From Random, # steps bring the system cost from # s to # s.", "Random #2", "Random-NE #3 … #1 yes");
        finds("MCAP's start costs # s, and is an equilibrium already.", "MCAP #1 … – yes", "MCAP-NE #1 … 0 yes");
        finds("That is still #% above the optimum, the least system cost.", "MCAP-NE 165.4 … #1%");
        reads("The Seed fixes every random choice.");
        finds(
                "Now MCAP-NE takes # iterations and Random-NE #, and most seeds are like that.",
                iterations("MCAP-NE", "#1"),
                iterations("Random-NE", "#2"));
        assertThat(LongStream.rangeClosed(2, 21)
                        .mapToObj(seed -> new Played(scenario().withSeed(seed)))
                        .filter(other -> 2 * other.steps(Method.MCAP_NE) < other.steps(Method.RANDOM_NE)))
                .hasSizeGreaterThan(15);
        reads("That makes the cloud free, because β is its price.");
        asks("Vote: which start settles sooner now, MCAP or Random?", "badly");
        finds(
                "MCAP-NE takes # iterations, and Random-NE only #.",
                iterations("MCAP-NE", "#1"),
                iterations("Random-NE", "#2"));
    }

    private static String iterations(String method, String count) {
        return method + " … " + count + " yes";
    }

    private void priceOfAnarchy() {
        finds("There are # equilibria among the # profiles.", "#1 pure equilibria among #2 profiles");
        finds(
                "In the best, each user takes the near CAP, at a system cost of # s.",
                "An equilibrium with system cost #1 s");
        finds("That is the optimum, so the price of stability is #.", "Price of stability #1");
        finds("In this one, each user takes the far CAP, at # s.", "An equilibrium with system cost #1 s");
        finds("The price of anarchy is #.", "Price of anarchy #1");
        reads("Both users would be better off at the near CAPs.");
        asks(
                "Vote: if only u1 goes to its near CAP, will its own cost be about 18, 21 or 25 s?",
                "must share",
                "swap",
                "25.2",
                "Nobody could gain");
        finds("Now u1 pays # s.", "CAP B…#1 s · best");
        assertThat(choices()).containsExactly("cap:B", "cap:A");
        finds("If only u1 goes to CAP A, it must share that CAP and pays # s.", "CAP A…#1 s");
        finds("Each cell has the own costs of u1 and u2.", "Each cell has u1's own cost above u2's");
        finds("They pay # s each at the far CAPs, and # s at the near ones.", "CAP B…★#1 ★#1", "CAP A…★#2 ★#2");
        finds("One selfish move leads straight to the bad equilibrium.", "System cost 19.5 s");
        assertThat(moment().iterations()).isOne();
        asks("Vote: would faster CAPs lower the price of anarchy?", "1.546");
        finds(
                "Both equilibria get cheaper, but the bad one stays, and the price of anarchy grows to #.",
                "2 pure equilibria",
                "An equilibrium with system cost 10.1 s",
                "Price of anarchy #1");
    }

    private void blindRelaxation() {
        reads("Here CAP A runs at 1 GHz, and CAP B at 5 GHz.");
        assertThat(scenario().caps())
                .extracting(cap -> cap.get(Parameter.CAP_CPU))
                .containsExactly(1.0, 5.0);
        finds("It puts 4 users on the slow CAP A, and costs # s.", "The answer of MCAP Open", "MCAP #1");
        assertThat(new Played(scenario()).state(Method.MCAP).members(0)).hasSize(4);
        finds("Even Random does better, at # s.", "Random #1");
        finds("The optimum is # s.", "Optimal #1");
        finds("The paper's bound, # s, is far below it.", "Paper's bound: #1 s");
        finds("The MCAP+ bound is # s, and MCAP+ costs # s.", "MCAP+ bound: #1 s", "MCAP+ #2");
        finds("Selfish moves from MCAP's answer repair most of the damage: MCAP-NE costs # s.", "MCAP-NE #1");
        finds("The optimum falls to # s, and MCAP finds it.", "Optimal #1", "MCAP #1");
        finds("The MCAP+ bound is now # s.", "MCAP+ bound: #1 s");
        finds("The paper's bound is still # s, as it is at any speed.", "Paper's bound: #1 s");
        assertThat(List.of(0.1, 2.0, 50.0))
                .extracting(speed -> Numbers.seconds(
                        new Played(scenario()).with(Parameter.CAP_CPU, speed).bound(Method.MCAP)))
                .containsOnly("117.5 s");
    }

    private void lying() {
        asks("Vote: is it the game itself or the punishment that keeps users honest?", "unpunished");
        finds("When truthful, u1 runs on its device and pays # s.", "Truthful #1 s", "its device when truthful");
        finds("Under the paper's rule none of its lies pays.", "Under the paper's rule none of these lies pays");
        finds(
                "Unpunished, it can report # times its α, get a place at the CAP, and pay only # s.",
                "reporting #1 times its α cuts its cost to #2 s",
                "CAP A when it reports 2 times its α unpunished");
        asks("Vote: would it help u2 to make its task look small, if nobody noticed?", "If u2 misreports", "93.9");
        finds(
                "It gets too small a share of the CAP, and truly pays # s instead of # s.",
                "Lying, unpunished #1 s",
                "Truthful #2 s",
                "CAP A when it reports 0.25 times its input size unpunished");
        finds(
                "Under the paper's rule it pays # s, as much as by staying out.",
                "Lying, paper's rule #1 s",
                "Staying out #1 s");
    }

    private void dilemma() {
        finds("System cost is # s, and Total own cost is # s.", "System cost #1 s", "Total own cost #2 s");
        reads("Every user offloads, and gains by its own move.");
        assertThat(choices()).containsOnly("cap:A");
        assertThat(moment().run().path().steps()).allMatch(step -> step.first().gain() > 0);
        finds("System cost falls to its optimum, # s.", "System cost #1 s Above optimum 0%");
        finds("Yet Total own cost rises to # s.", "Total own cost #1 s");
        asks("Why is every user worse off?", "once, but", "makes everybody wait", "prisoner");
        reads("A toll makes each user pay extra for the round time.");
        reads("It only steers the moves: the money can be paid back, so the charts and the table leave it out.");
        asks("Vote: would a toll help the users?", "150.2", "best total");
        reads("The chart on the right has the total at every toll.");
        assertThat(ask(() -> lookup("#toll-chart").query().getAccessibleText()))
                .contains("Total own cost", "Toll 0 196.2 s", "Toll 3 150.2 s");
        reads("Drag Toll up, and watch the table.");
        shows("the costs here leave it out");
        finds("In the row Best for users only # users offload, and the total is # s.", "Best for users #2 … #1");
        student.slide("Toll", "0.4");
        finds("At a toll of # nothing has changed.", "Toll #1, from all local 196.2");
        student.slide("Toll", "0.6");
        finds("From # on, selfish moves end at that best total.", "Toll #1, from all local 150.2");
        student.slide("Toll", "3");
        shows("Toll 3, from all local 150.2");
        asks(
                "Vote: in a game of 10 users, would selfish moves under a high toll end at the least total?",
                "417.9",
                "381.0");
        finds(
                "From all local, selfish moves now end at # s, and the least total is # s.",
                "Toll 9, from all local #1",
                "Best for users #2");
        finds(
                "The best equilibrium has that least total, but these moves stop at another equilibrium.",
                "Toll 9, best equilibrium 381.0");
    }

    private void allAtOnce() {
        asks("Vote: will the users still reach an equilibrium?", "a cycle", "for ever");
        reads("When users take turns, each step lowers the system cost by what the mover saves.");
        asks("Vote: will that still be so?", "all lose", "only once");
        finds("All 4 users rush to CAP A, then to CAP B, and back, at a system cost of # s.", "System cost #1 s");
        assertThat(List.of(1, 2, 3))
                .extracting(steps -> String.join(
                        " ", moment().run().path().profileAfter(steps).words(scenario())))
                .containsExactly("cap:A cap:A cap:A cap:A", "cap:B cap:B cap:B cap:B", "cap:A cap:A cap:A cap:A");
        finds("This cycle plays twice, and an arrow above the timeline marks it.", "Cycle (all at once).");
        assertThat(ask(() -> lookup("#loop").query().isVisible())).isTrue();
        reads("Everybody has a !, because each could gain by moving alone.");
        assertThat(marks()).isEqualTo(4);
        finds(
                "u2 expects to save # s, but pays # s more, and the others lose too.",
                "u2 → CAP A −#1 s +#2 s",
                "but all lose");
        finds(
                "Yet the system cost falls by # s, because it adds up the energy that they save, but counts the longer round only once.",
                "Yet the system cost falls by #1 s: it adds up",
                "longer round only once");
        reads("In the next steps it does not fall at all.");
        type(KeyCode.PAGE_DOWN);
        shows("The system cost stays the same");
        finds("The run settles after 4 steps, at # s.", "Settle", "System cost #1 s");
        assertThat(moment().iterations()).isEqualTo(4);
        reads("System cost falls at each of the 3 steps.");
        assertThat(moment().run().path().steps())
                .hasSize(3)
                .extracting(step -> -step.cost())
                .isSorted();
    }

    private void secondCap() {
        finds("Each CAP has 3 users, and System cost is # s.", "System cost #1 s");
        assertThat(choices())
                .containsOnly("cap:A", "cap:B")
                .filteredOn("cap:A"::equals)
                .hasSize(3);
        finds("It pays # s, and would pay # s on its device, so it stays.", "its device…#2 s", "#1 s · best");
        asks("Vote: with one CAP, will the system cost rise or fall?", "worse", "falls", "trap");
        finds("It falls to # s, and only 1 user still offloads.", "System cost #1 s");
        assertThat(choices()).containsOnlyOnce("cap:A");
        asks("Vote: can two users gain by moving together, where one alone cannot?", "deal", "both CAPs");
        finds("After 2 such deals, System cost is # s.", "System cost #1 s");
        assertThat(moment().run().path().steps())
                .extracting(step -> step.moves().size())
                .containsExactly(2, 2);
        finds(
                "u1 and u3 go to their devices, and each saves # s.",
                "u1 moves to its device and saves #1 s; u3 moves to its device and saves #1 s");
        finds(
                "Of # equilibria # remain, and their price of anarchy is # instead of #.",
                "#1 pure equilibria",
                "Marked #2 Their price of anarchy #3",
                "Price of anarchy #4");
    }
}
