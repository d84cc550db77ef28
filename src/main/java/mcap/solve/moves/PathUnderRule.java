package mcap.solve.moves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.solve.Ending;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.Step;

/** A path that grows by the scenario's rule until it settles, repeats a profile or reaches its limit. */
public final class PathUnderRule {
    /** A path is never cut off before it has this many steps of {@code together}, or this many deals. */
    public static final int LEAST_STEPS = 1_000;

    /** A path of {@code together} is also never cut off before it has this many moves. */
    public static final int LEAST_MOVES = 20_000;

    private final Game game;
    private final MoveRule rule;
    private final Solution start;
    private final Movers movers;
    private final Progress progress;
    private final GameState state;
    private final List<Step> steps;
    private final Map<Profile, Integer> lastSeen = new HashMap<>();
    private int stepsTaken;
    private int movesMade;

    /**
     * @param past the steps that are already taken
     * @param byRuleSince how many of them were taken before the rule was applied; returning to a profile from before
     *     then does not count as a cycle
     */
    public PathUnderRule(Game game, Solution start, List<Step> past, int byRuleSince, long seed, Progress progress) {
        this.game = game;
        this.start = start;
        this.progress = progress;
        rule = game.scenario().moves();
        movers = new Movers(game, seed, progress);
        steps = new ArrayList<>(past);
        state = new GameState(game, Step.after(start.profile(), past)).forManyMoves();
        if (canCycle()) {
            Profile profile = Step.after(start.profile(), past.subList(0, byRuleSince));
            lastSeen.put(profile, byRuleSince);
            for (int n = byRuleSince; n < past.size(); n++) {
                profile = Step.after(profile, List.of(past.get(n)));
                lastSeen.put(profile, n + 1);
            }
        }
    }

    /** The whole path from a start. */
    public static Solution.Improved follow(Game game, Solution start, long seed, Progress progress) {
        return game.scenario().moves().isPapers()
                ? ImprovementPath.follow(game, start, progress)
                : new PathUnderRule(game, start, List.of(), 0, seed, progress).toEnd();
    }

    public Solution.Improved toEnd() {
        if (rule.isPapers()) {
            Solution.Improved rest =
                    ImprovementPath.follow(game, new Solution.Plain(state.profile(), state.cost()), progress);
            steps.addAll(rest.steps());
            return new Solution.Improved(start, List.copyOf(steps), rest.profile(), Ending.SETTLED);
        }
        if (rule.makesDeals()) {
            Deals.checkSize(game);
        }
        return by(Integer.MAX_VALUE);
    }

    /** Adds at most {@code most} steps, and returns the path. */
    public Solution.Improved by(int most) {
        Ending ending = grow(most);
        return new Solution.Improved(start, List.copyOf(steps), state.profile(), ending);
    }

    private Ending grow(int most) {
        for (int taken = 0; ; taken++) {
            List<Option> next = movers.next(state, steps.size());
            if (next.isEmpty()) {
                return Ending.SETTLED;
            }
            if (taken == most) {
                return Ending.UNFINISHED;
            }
            if (passesLimit(next)) {
                return Ending.CUT_OFF;
            }
            steps.add(Step.take(state, next));
            Integer before = canCycle() ? lastSeen.put(state.profile(), steps.size()) : null;
            if (before != null) {
                return new Ending.Cycle(before);
            }
        }
    }

    /** Single moves lower the system cost, so they must end. The limit counts only steps that could go on for ever. */
    private boolean passesLimit(List<Option> next) {
        movesMade += next.size();
        return switch (rule.order().steps()) {
            case SINGLE -> false;
            case AT_ONCE -> ++stepsTaken > LEAST_STEPS && movesMade > LEAST_MOVES;
            case DEALS -> next.size() > 1 && ++stepsTaken > LEAST_STEPS;
        };
    }

    private boolean canCycle() {
        return rule.order().steps() != MoveOrder.StepKind.SINGLE && rule.isFixedByProfile();
    }
}
