package mcap.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import mcap.game.Game;
import mcap.solve.Move;
import mcap.solve.Step;
import mcap.text.Numbers;
import mcap.text.Words;

/** What a step did and why, in a sentence or two. */
final class StepWords {
    private static final int MOST_NAMES = 4;

    private final Game game;
    private final Step step;
    private final double costBefore;
    private final double roundTime;
    private final double noise;

    StepWords(Moment moment) {
        Run run = moment.run();
        int index = run.iterationsAt(moment.frame()) - 1;
        roundTime = moment.outcome().roundTime();
        game = run.game();
        step = run.path().steps().get(index);
        costBefore = run.path().costAfter(index);
        noise = Game.TOLERANCE * step.cost();
    }

    String byHand() {
        return "You move " + game.userId(step.first().user()) + alone();
    }

    String byRule() {
        if (step.moves().size() == 1) {
            return game.userId(step.first().user()) + " moves" + alone();
        }
        return game.scenario().moves().makesDeals() ? deal() : atOnce();
    }

    private String alone() {
        Move move = step.first();
        boolean matters = Math.abs(move.gain())
                > Game.TOLERANCE * game.option(move.user(), move.to()).ownCost(roundTime);
        return " from " + move.from().label(game.scenario()) + " to "
                + move.to().label(game.scenario()) + ": " + reason(move)
                + (matters
                        ? " Its own cost and the system cost both " + (move.gain() > 0 ? "fall" : "rise") + " by "
                                + amount(move.gain()) + "."
                        : "");
    }

    /** The two things that a user weighs: its own energy and the round time. */
    private String reason(Move move) {
        double energy = energyChange(move);
        double time = -move.gain() - energy;
        List<String> parts = new ArrayList<>();
        if (Math.abs(time) > noise) {
            parts.add("the round gets " + amount(time) + (time < 0 ? " shorter" : " longer"));
        }
        if (Math.abs(energy) > noise) {
            parts.add(
                    energy < 0 && time > 0 ? 0 : parts.size(),
                    energy < 0
                            ? "it saves " + amount(energy) + " worth of energy"
                            : "it spends more energy, worth " + amount(energy));
        }
        return parts.isEmpty()
                ? "neither its energy nor the round time changes."
                : String.join(energy * time < 0 ? ", though " : " and ", parts) + ".";
    }

    private String deal() {
        return "Nobody gains alone, but two agree: "
                + step.moves().stream()
                        .map(move -> game.userId(move.user()) + " moves to "
                                + move.to().label(game.scenario()) + " and saves " + amount(move.gain()))
                        .collect(Collectors.joining("; "))
                + ". " + systemCost();
    }

    private String atOnce() {
        int movers = step.moves().size();
        long losers = step.moves().stream().filter(move -> move.gain() < -noise).count();
        long gainers = step.moves().stream().filter(move -> move.gain() > noise).count();
        String all = movers == 2 ? "both" : "all";
        String result;
        if (gainers == movers) {
            result = "and " + all + " do.";
        } else if (losers == movers) {
            result = "but " + all + " lose.";
        } else {
            result = gainers == 0 ? "but none does." : "but only " + gainers + (gainers == 1 ? " does." : " do.");
        }
        return names() + " move at once. Each expects to gain if the others stay put, " + result + " " + systemCost();
    }

    private String names() {
        List<String> ids =
                step.moves().stream().map(move -> game.userId(move.user())).toList();
        return ids.size() > MOST_NAMES ? Numbers.count(ids.size(), "user") : Words.listed(ids);
    }

    private String systemCost() {
        double change = step.cost() - costBefore;
        if (Math.abs(change) <= noise) {
            return "The system cost stays the same.";
        }
        String changes = (change < 0 ? "falls" : "rises") + " by " + amount(change);
        if (step.moves().stream().anyMatch(move -> move.gain() * Math.signum(change) <= noise)) {
            return "The system cost " + changes + ".";
        }
        // Every mover's own cost goes one way and the system cost the other, which looks like a mistake.
        double energy = step.moves().stream().mapToDouble(this::energyChange).sum();
        return "Yet the system cost " + changes + ": it adds up the " + amount(energy)
                + (energy < 0 ? " worth of energy that they save" : " worth of extra energy that they spend")
                + ", but counts the " + amount(change - energy) + (energy < 0 ? " longer" : " shorter")
                + " round only once.";
    }

    private double energyChange(Move move) {
        return game.option(move.user(), move.to()).energyCost()
                - game.option(move.user(), move.from()).energyCost();
    }

    /** Small changes get two decimals, so that the parts of a sentence visibly add up. */
    private static String amount(double change) {
        double size = Math.abs(change);
        return size >= 0.1 && size < 10 ? String.format(Locale.ROOT, "%.2f s", size) : Numbers.seconds(size);
    }
}
