package mcap.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mcap.game.Game;
import mcap.game.UserOutcome;
import mcap.model.Numbers;
import mcap.solve.Solution;
import mcap.solve.Step;

/** The words for a moment: a short heading and one plain sentence. */
public record Caption(String heading, String sentence) {
    public static Caption of(Moment moment, Optional<Solution.Searched> search) {
        Story story = moment.story();
        return switch (moment.phase()) {
            case RELAX ->
                new Caption(
                        "Relax.",
                        story.origin()
                                + " lets each user split itself among its options, and reads the splits as chances. No real choice can cost less than "
                                + Numbers.seconds(story.rounded()
                                        .orElseThrow()
                                        .relaxation()
                                        .lowerBound()) + ".");
            case ROUND -> new Caption("Round.", rounding(moment));
            case START ->
                new Caption(
                        "Start.",
                        (story.method().isPresent() ? "Each user picks one of its options at random" : story.origin())
                                + ". The system cost is "
                                + Numbers.seconds(moment.outcome().cost()) + ". " + restless(moment));
            case IMPROVE -> improving(moment);
            case SETTLE ->
                new Caption(
                        "Settle.",
                        (story.stepCount() == 0 && story.method().isPresent()
                                        ? "The start needed no move at all. "
                                        : "")
                                + "Nobody gains by moving alone: this is a Nash equilibrium."
                                + search.map(found -> distance(moment.outcome().cost(), found))
                                        .orElse(""));
        };
    }

    /** Keeps a number of seconds and its unit on one line. */
    public static String unbroken(String text) {
        return text.replaceAll("(\\d) s\\b", "$1\u00a0s");
    }

    public String text() {
        return heading + " " + sentence;
    }

    private static String rounding(Moment moment) {
        int draws = moment.story().rounded().orElseThrow().draws().size();
        String cost = Numbers.seconds(moment.outcome().cost());
        return moment.isLastBeat()
                ? "Of " + Numbers.count(draws, "draw") + " from those chances the cheapest stays: number "
                        + (moment.draw() + 1) + ", at " + cost + ". " + restless(moment)
                : "Every user draws one option by its chances. Draw " + (moment.draw() + 1) + " of " + draws + " costs "
                        + cost + ".";
    }

    private static Caption improving(Moment moment) {
        Story story = moment.story();
        int number = story.movesAt(moment.frame());
        String heading = "Step " + number + (story.settled() ? " of " + story.stepCount() : "") + ".";
        if (moment.asking()) {
            return new Caption(
                    heading,
                    "Who will move, and where? Users are asked in order, and the first that can gain takes its best option.");
        }
        Step step = moment.step().orElseThrow();
        String user = story.game().userId(step.user());
        String route = " from " + step.from().label(moment.scenario()) + " to "
                + step.to().label(moment.scenario()) + ": ";
        if (!story.byHand().contains(number - 1)) {
            return new Caption(heading, user + " moves" + route + reason(story.game(), step) + effect(step, moment));
        }
        return new Caption(heading, "You move " + user + route + reason(story.game(), step) + effect(step, moment));
    }

    /** The two things that a user weighs: its own energy and the round time. */
    private static String reason(Game game, Step step) {
        double energy = game.option(step.user(), step.to()).energyCost()
                - game.option(step.user(), step.from()).energyCost();
        double time = -step.gain() - energy;
        double noise = Game.TOLERANCE * step.cost();
        List<String> parts = new ArrayList<>();
        if (Math.abs(time) > noise) {
            parts.add("the round gets " + amount(time) + (time < 0 ? " shorter" : " longer"));
        }
        if (Math.abs(energy) > noise) {
            parts.add(
                    energy < 0 && time > 0 ? 0 : parts.size(),
                    "it " + (energy < 0 ? "saves " : "spends ") + amount(energy) + " worth of energy");
        }
        return parts.isEmpty()
                ? "neither its energy nor the round time changes."
                : String.join(energy * time < 0 ? ", though " : " and ", parts) + ".";
    }

    private static String effect(Step step, Moment moment) {
        if (Math.abs(step.gain())
                <= Game.TOLERANCE * moment.outcome().users().get(step.user()).cost()) {
            return "";
        }
        return " Its own cost and the system cost both " + (step.gain() > 0 ? "fall" : "rise") + " by "
                + amount(step.gain()) + ".";
    }

    /** Small changes get two decimals, so that the parts of a sentence visibly add up. */
    private static String amount(double change) {
        double size = Math.abs(change);
        return size >= 0.1 && size < 10 ? String.format(Locale.ROOT, "%.2f s", size) : Numbers.seconds(size);
    }

    private static String restless(Moment moment) {
        long count =
                moment.outcome().users().stream().filter(UserOutcome::canGain).count();
        return count == 0
                ? "Nobody could gain by moving."
                : "From here, " + Numbers.count(count, "user") + " could gain by moving.";
    }

    private static String distance(double cost, Solution.Searched found) {
        double gap = Solution.gap(cost, found.cost());
        if (!found.isProven()) {
            return " The optimum is not proven, but this is at most "
                    + Numbers.percentAtMost(Solution.gap(cost, found.lowerBound())) + " above it.";
        }
        return gap <= Solution.Searched.PROVEN_GAP
                ? " It is also the optimum."
                : " It costs " + (gap < 5e-5 ? "under 0.01%" : Numbers.percent(gap)) + " more than the optimum.";
    }
}
