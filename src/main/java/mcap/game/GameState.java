package mcap.game;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A profile that changes one move at a time. It gives the cost of any move without creating objects. Only one thread
 * may use it.
 */
public final class GameState {
    private static final int LEAST_CROWD = 400;
    private static final int LEAST_CROWD_PER_CAP = 100;

    /**
     * The times from {@link CrowdSums} have other rounding errors than the allocator's. So costs that differ by less
     * than this fraction are compared again with the allocator's times.
     */
    private static final double CROWD_ROUNDING = 2e-11;

    private final Game game;
    private final boolean crowded;
    private final Option[] chosen;
    private final CapState[] caps;
    private final UserBlock[] blocks;
    private final int blockSize;

    // A site is a CAP (its index) or one user's device (the number of CAPs plus the user's index).
    private int slowestSite;
    private double roundTime;
    private double runnerUpTime;
    private double energyCost;

    public GameState(Game game, Profile profile) {
        this(game, profile, false);
    }

    private GameState(Game game, Profile profile, boolean crowded) {
        if (profile.size() != game.userCount()) {
            throw new InputException(
                    "the profile has " + profile.size() + " strategies for " + Numbers.count(game.userCount(), "user"));
        }
        this.game = game;
        this.crowded = crowded;
        chosen = new Option[game.userCount()];
        for (int user = 0; user < chosen.length; user++) {
            chosen[user] = game.option(user, profile.get(user));
        }
        blockSize = crowded ? UserBlock.SIZE : Math.max(1, chosen.length);
        blocks = new UserBlock[(chosen.length + blockSize - 1) / blockSize];
        Arrays.setAll(blocks, block -> new UserBlock());
        Allocator allocator = new Allocator();
        double longestDelay = crowded ? longestCloudDelay(game) : 0;
        caps = new CapState[game.capCount()];
        for (int cap = 0; cap < caps.length; cap++) {
            CrowdSums sums = crowded ? new CrowdSums(game.capacity(cap), longestDelay, blocks.length) : null;
            caps[cap] = new CapState(game.capacity(cap), allocator, sums);
        }
        rebuild();
    }

    /**
     * A state that is quick for a long series of moves. Usually that is this state. Where hundreds of users share each
     * CAP (a <em>crowd</em>), it is a copy that uses {@link CrowdSums}. The copy has the same best responses, but its
     * costs may differ in their last digits.
     */
    public GameState forManyMoves() {
        boolean crowd = chosen.length >= Math.max(LEAST_CROWD, LEAST_CROWD_PER_CAP * caps.length);
        return crowd ? new GameState(game, profile(), true) : this;
    }

    private static double longestCloudDelay(Game game) {
        return game.allOptions().stream()
                .filter(option -> !option.isLocal())
                .mapToDouble(Option::fixedTime)
                .reduce(0, Math::max);
    }

    private void rebuild() {
        for (CapState cap : caps) {
            cap.clear();
        }
        for (Option option : chosen) {
            if (!option.isLocal()) {
                caps[option.cap()].join(option);
            }
        }
        for (CapState cap : caps) {
            cap.retime(0, chosen.length);
        }
        for (int block = 0; block < blocks.length; block++) {
            addUp(block);
        }
        total();
    }

    public boolean isCrowded() {
        return crowded;
    }

    public Option chosen(int user) {
        return chosen[user];
    }

    public Profile profile() {
        return Profile.of(chosen.length, user -> chosen[user].strategy());
    }

    public double roundTime() {
        return roundTime;
    }

    public double energyCost() {
        return energyCost;
    }

    /** The system cost, which is also the game's potential. */
    public double cost() {
        return energyCost + roundTime;
    }

    public double ownCost(int user) {
        return chosen[user].ownCost(roundTime);
    }

    public double totalOwnCost() {
        return IntStream.range(0, chosen.length).mapToDouble(this::ownCost).sum();
    }

    public double capTime(int cap) {
        return caps[cap].time();
    }

    /** When the user's own task is done. */
    public double finishTime(int user) {
        return chosen[user].isLocal() ? chosen[user].fixedTime() : capTime(chosen[user].cap());
    }

    /** The options that go through a CAP, in the users' order. */
    public Option[] members(int cap) {
        return caps[cap].members();
    }

    /** What the option's user would pay with this option, if no other user moved. */
    public double ownCostWith(Option option) {
        return option.ownCost(roundTimeWith(option));
    }

    /** The round time if the option's user took this option and no other user moved. */
    public double roundTimeWith(Option option) {
        return option.index() == chosen[option.user()].index()
                ? roundTime
                : Math.max(roundTimeWithout(option.user()), timeWith(option));
    }

    /**
     * The user's cheapest option, or the first of several equally cheap ones. The user keeps its present option unless
     * another saves more than the tolerance.
     */
    public Option bestResponse(int user) {
        Option best = chosen[user];
        double toBeat = ownCost(user) * (1 - Game.TOLERANCE);
        double leastOthers = siteOf(best) == slowestSite ? runnerUpTime : roundTime;
        double others = Double.NaN;
        double doubt = crowded ? CROWD_ROUNDING * toBeat : 0;
        boolean bestWaits = false;
        List<Option> options = game.options(user);
        for (int n = 0; n < options.size(); n++) {
            Option option = options.get(n);
            // Joining a site never shortens the other users' time. This rejects most options before any CAP's
            // allocation has to be computed.
            if (option.ownCost(leastOthers) >= toBeat + doubt
                    || option.index() == chosen[user].index()
                    || isSurelySlower(option, toBeat - option.energyCost())) {
                continue;
            }
            others = Double.isNaN(others) ? roundTimeWithout(user) : others;
            leastOthers = others;
            double time = option.ownCost(others) < toBeat + doubt ? timeWith(option) : Double.POSITIVE_INFINITY;
            double cost = option.ownCost(Math.max(others, time));
            // Two options that use the same energy and both finish before the other users cost exactly the same, so
            // rounding cannot matter between them.
            boolean waits = time < others - doubt;
            if (Math.abs(cost - toBeat) < doubt && !(waits && bestWaits && option.energyCost() == best.energyCost())) {
                return new GameState(game, profile()).bestResponse(user);
            }
            if (cost < toBeat) {
                toBeat = cost;
                best = option;
                bestWaits = waits;
            }
        }
        return best;
    }

    /** Whether a tangent shows that the CAP that the user leaves, or the one that it joins, would exceed the limit. */
    private boolean isSurelySlower(Option option, double limit) {
        Option present = chosen[option.user()];
        CapTangent left = present.isLocal() ? null : tangent(present.cap());
        if (option.cap() == present.cap()) {
            return left != null && left.exceeds(limit, present, option);
        }
        CapTangent joined = option.isLocal() ? null : tangent(option.cap());
        return (left != null && left.exceeds(limit, present, null))
                || (joined != null && joined.exceeds(limit, null, option));
    }

    public boolean canGain(int user) {
        return bestResponse(user).index() != chosen[user].index();
    }

    /** What the user's best move would save it, or 0 if that is within the tolerance. */
    public double regret(int user) {
        return ownCost(user) - ownCostWith(bestResponse(user));
    }

    public void move(Option option) {
        int user = option.user();
        Option old = chosen[user];
        chosen[user] = option;
        if (!old.isLocal()) {
            caps[old.cap()].leave(old);
            caps[old.cap()].retime(user, user + 1);
        }
        if (!option.isLocal()) {
            caps[option.cap()].join(option);
            caps[option.cap()].retime(user, user + 1);
        }
        addUp(user / blockSize);
        total();
    }

    /** Moves several users at once. */
    public void move(List<Option> options) {
        if (options.size() == 1) {
            move(options.get(0));
        } else {
            options.forEach(option -> chosen[option.user()] = option);
            rebuild();
        }
    }

    /** The round time of everyone else. It differs from the round time only for a user at the slowest site. */
    public double roundTimeWithout(int user) {
        Option option = chosen[user];
        if (siteOf(option) != slowestSite) {
            return roundTime;
        }
        if (option.isLocal()) {
            return runnerUpTime;
        }
        return Math.max(runnerUpTime, caps[option.cap()].timeAfter(option, null));
    }

    private double timeWith(Option option) {
        return timeWith(option, option.user());
    }

    /**
     * When the option's site would finish after the option has joined and {@code leavingUser} has left it. If the
     * option's own user is already at that site, it must be the leaving user.
     */
    public double timeWith(Option option, int leavingUser) {
        if (option.isLocal()) {
            return option.fixedTime();
        }
        Option leaving = chosen[leavingUser];
        return caps[option.cap()].timeAfter(leaving.cap() == option.cap() ? leaving : null, option);
    }

    @Nullable
    CapTangent tangent(int cap) {
        return caps[cap].tangent();
    }

    int slowestSite() {
        return slowestSite;
    }

    /** How much longer the slowest site takes than the next. */
    double lead() {
        return roundTime - runnerUpTime;
    }

    private void addUp(int block) {
        blocks[block].addUp(chosen, block * blockSize, Math.min(chosen.length, (block + 1) * blockSize));
    }

    private void total() {
        energyCost = 0;
        roundTime = 0;
        runnerUpTime = 0;
        for (int cap = 0; cap < caps.length; cap++) {
            rank(cap, caps[cap].time());
        }
        for (UserBlock block : blocks) {
            energyCost += block.energyCost;
            rank(caps.length + block.slowestUser, block.slowestTime);
            runnerUpTime = Math.max(runnerUpTime, block.runnerUpTime);
        }
    }

    private void rank(int site, double time) {
        if (time > roundTime) {
            runnerUpTime = roundTime;
            roundTime = time;
            slowestSite = site;
        } else if (time > runnerUpTime) {
            runnerUpTime = time;
        }
    }

    private int siteOf(Option option) {
        return option.isLocal() ? caps.length + option.user() : option.cap();
    }
}
