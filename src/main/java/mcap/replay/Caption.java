package mcap.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mcap.game.Game;
import mcap.game.UserOutcome;
import mcap.model.Numbers;
import mcap.solve.Move;
import mcap.solve.Solution;

/** The words for a moment: a short heading and one plain sentence. */
public record Caption(String heading, String sentence) {
    public static Caption of(Moment moment, Optional<Solution.Searched> search) {
        Run run = moment.run();
        return switch (moment.phase()) {
            case RELAX ->
                new Caption(
                        "Relax.",
                        run.origin()
                                + " lets each user split itself among its options, and reads the splits as chances. No real choice can cost less than "
                                + Numbers.seconds(
                                        run.rounded().orElseThrow().relaxation().lowerBound()) + ".");
            case TRIALS -> trials(moment);
            case START ->
                new Caption(
                        "Start.",
                        (run.method().isPresent() ? "Each user picks one of its options at random" : run.origin())
                                + ". The system cost is "
                                + Numbers.seconds(moment.outcome().cost()) + ". " + restless(moment));
            case IMPROVE -> improving(moment);
            case SETTLE ->
                new Caption(
                        "Settle.",
                        (run.iterations() == 0 && run.method().isPresent() ? "The start needed no step at all. " : "")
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

    private static Caption trials(Moment moment) {
        int trials = moment.run().rounded().orElseThrow().trials().size();
        String cost = Numbers.seconds(moment.outcome().cost());
        return moment.isLastBeat()
                ? new Caption(
                        "Trials.",
                        "Of " + Numbers.count(trials, "trial") + " the cheapest stays: number " + (moment.trial() + 1)
                                + ", at " + cost + ". " + restless(moment))
                : new Caption(
                        "Trials.",
                        "Every user picks one option by its chances. Trial " + (moment.trial() + 1) + " of " + trials
                                + " costs " + cost + ".");
    }

    private static Caption improving(Moment moment) {
        Run run = moment.run();
        int number = run.iterationsAt(moment.frame());
        String heading = "Step " + number + (run.settled() ? " of " + run.iterations() : "") + ".";
        if (moment.asking()) {
            return new Caption(
                    heading,
                    "Who will move, and where? Users are asked in order, and the first that can gain takes its best option.");
        }
        Move move = moment.step().orElseThrow().first();
        String user = run.game().userId(move.user());
        String route = " from " + move.from().label(moment.scenario()) + " to "
                + move.to().label(moment.scenario()) + ": ";
        if (!run.byHand().contains(number - 1)) {
            return new Caption(heading, user + " moves" + route + reason(move, moment) + effect(move, moment));
        }
        return new Caption(heading, "You move " + user + route + reason(move, moment) + effect(move, moment));
    }

    /** The two things that a user weighs: its own energy and the round time. */
    private static String reason(Move move, Moment moment) {
        Game game = moment.game();
        double energy = game.option(move.user(), move.to()).energyCost()
                - game.option(move.user(), move.from()).energyCost();
        double time = -move.gain() - energy;
        double noise = Game.TOLERANCE * moment.outcome().cost();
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

    private static String effect(Move move, Moment moment) {
        if (Math.abs(move.gain())
                <= Game.TOLERANCE * moment.outcome().users().get(move.user()).cost()) {
            return "";
        }
        return " Its own cost and the system cost both " + (move.gain() > 0 ? "fall" : "rise") + " by "
                + amount(move.gain()) + ".";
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
