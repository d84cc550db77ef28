package mcap.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.text.Numbers;

/** A pinned result, to tell what a change did. Users are matched by name. */
public record Baseline(
        double cost, double energyCost, double roundTime, double totalOwnCost, Map<String, String> strategies) {
    public static Baseline of(Moment moment) {
        Outcome outcome = moment.outcome();
        Map<String, String> strategies = new HashMap<>();
        for (int user = 0; user < moment.game().userCount(); user++) {
            strategies.put(moment.game().userId(user), labelOf(moment, user));
        }
        return new Baseline(
                outcome.cost(),
                outcome.energyCost(),
                outcome.roundTime(),
                outcome.totalOwnCost(),
                Map.copyOf(strategies));
    }

    public boolean hasMoved(Moment now, int user) {
        String was = strategies.get(now.game().userId(user));
        return was != null && !was.equals(labelOf(now, user));
    }

    /** "u3: CAP A → its device", for each user that runs elsewhere now. */
    public List<String> moves(Moment now) {
        return IntStream.range(0, now.game().userCount())
                .filter(user -> hasMoved(now, user))
                .mapToObj(user -> now.game().userId(user) + ": "
                        + strategies.get(now.game().userId(user)) + " → " + labelOf(now, user))
                .toList();
    }

    /** A difference in seconds, with its sign. */
    public static String change(double before, double after) {
        double difference = after - before;
        return Math.abs(difference) <= Game.TOLERANCE * before
                ? "no change"
                : (difference > 0 ? "+" : "−") + Numbers.seconds(Math.abs(difference));
    }

    private static String labelOf(Moment moment, int user) {
        return moment.outcome().profile().get(user).label(moment.scenario());
    }
}
