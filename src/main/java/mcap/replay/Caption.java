package mcap.replay;

import java.util.Optional;
import mcap.game.UserOutcome;
import mcap.solve.Ending;
import mcap.solve.Solution;
import mcap.text.Numbers;

/** The words for a moment: a short heading and a plain sentence or two. Under another rule than the paper's, each heading names it. */
public record Caption(String heading, String sentence) {

    public static Caption of(Moment moment, Optional<Solution.Searched> search) {
        Run run = moment.run();
        return switch (moment.phase()) {
            case RELAX ->
                new Caption(
                        heading("Relax", run),
                        run.origin()
                                + " first solves an easier problem, a relaxation: each task may be split among its options. The parts are read as chances. No real choice can cost less than "
                                + Numbers.seconds(
                                        run.rounded().orElseThrow().relaxation().lowerBound()) + ".");
            case TRIALS -> new Caption(heading("Trials", run), trials(moment));
            case START ->
                new Caption(
                        heading("Start", run),
                        (run.method().isPresent() ? "Each user picks one of its options at random" : run.origin())
                                + ". The system cost, everybody's α × energy plus the round time, is "
                                + Numbers.seconds(moment.outcome().cost()) + ". " + restless(moment));
            case IMPROVE -> improving(moment);
            case SETTLE ->
                new Caption(
                        heading("Settle", run),
                        (run.iterations() == 0 && run.method().isPresent() ? "The start needed no step at all. " : "")
                                + "Nobody gains by moving alone"
                                + (run.rule().makesDeals() ? ", nor in a pair" : "")
                                + ": this is a Nash equilibrium."
                                + search.map(found -> distance(moment.outcome().cost(), found))
                                        .orElse(""));
            case UNSETTLED -> unsettled(run);
        };
    }

    public String text() {
        return heading + " " + sentence;
    }

    private static String heading(String phase, Run run) {
        return phase + (run.rule().isPapers() ? "" : " (" + run.rule().label() + ")") + ".";
    }

    private static String trials(Moment moment) {
        int trials = moment.run().rounded().orElseThrow().trials().size();
        String cost = Numbers.seconds(moment.outcome().cost());
        return moment.isLastBeat()
                ? "Of " + Numbers.count(trials, "trial") + " the cheapest stays: number " + (moment.trial() + 1)
                        + ". Its system cost, everybody's α × energy plus the round time, is " + cost + ". "
                        + restless(moment)
                : "Every user picks one option by its chances. Trial " + (moment.trial() + 1) + " of " + trials
                        + " costs " + cost + ".";
    }

    private static Caption improving(Moment moment) {
        Run run = moment.run();
        int number = run.iterationsAt(moment.frame());
        String heading = heading("Step " + number + (run.isOver() ? " of " + run.iterations() : ""), run);
        if (moment.asking()) {
            return new Caption(
                    heading,
                    (run.rule().isFixedByProfile() ? "Who will move, and where? " : "Who could gain, and where? ")
                            + run.rule().help());
        }
        StepWords words = new StepWords(moment);
        return new Caption(heading, run.byHand().contains(number - 1) ? words.byHand() : words.byRule());
    }

    private static Caption unsettled(Run run) {
        if (run.path().ending() instanceof Ending.Cycle cycle) {
            return new Caption(
                    heading("Cycle", run),
                    "The users are back where they were "
                            + (cycle.start() == 0 ? "at the start" : "after step " + cycle.start()) + ", so the last "
                            + Numbers.count(run.iterations() - cycle.start(), "step")
                            + " would repeat for ever. The run never settles.");
        }
        return new Caption(
                heading("Cut off", run),
                "After " + Numbers.count(run.iterations(), "step")
                        + " the users are still moving, and the run stops at its limit.");
    }

    private static String restless(Moment moment) {
        long count =
                moment.outcome().users().stream().filter(UserOutcome::canGain).count();
        return count == 0
                ? "Nobody could gain by moving alone."
                : "From here, " + Numbers.count(count, "user") + " could gain by moving.";
    }

    private static String distance(double cost, Solution.Searched found) {
        double gap = Solution.gap(cost, found.cost());
        if (!found.isProven()) {
            return " Its system cost is at most " + Numbers.percentAtMost(Solution.gap(cost, found.lowerBound()))
                    + " above the optimum, which is not proven.";
        }
        return gap <= Solution.Searched.PROVEN_GAP
                ? " It is also the optimum of the system cost: no choice costs less."
                : " Its system cost is " + (gap < 5e-5 ? "under 0.01%" : Numbers.percent(gap))
                        + " above the optimum: the cheapest choice costs " + Numbers.seconds(found.cost()) + ".";
    }
}
