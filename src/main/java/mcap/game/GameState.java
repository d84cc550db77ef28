package mcap.game;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mcap.model.InputException;
import mcap.model.Numbers;
import org.jspecify.annotations.Nullable;

/** A profile that changes one move at a time and prices any move without allocating. For one thread. */
public final class GameState {
    /** With fewer users than this at a CAP, the exact allocation is about as quick as a tangent. */
    private static final int CROWD = 12;

    private final Game game;
    private final Allocator allocator = new Allocator();
    private final Option[] chosen;
    private final Option[][] members;
    private final int[] memberCounts;
    private final double[] capTimes;
    private final @Nullable CapTangent[] tangents;
    private final Option[] scratch;

    // A site is a CAP (its index) or one user's device (the number of CAPs plus the user's index).
    private int slowestSite;
    private double roundTime;
    private double runnerUpTime;
    private double energyCost;

    public GameState(Game game, Profile profile) {
        if (profile.size() != game.userCount()) {
            throw new InputException(
                    "the profile has " + profile.size() + " strategies for " + Numbers.count(game.userCount(), "user"));
        }
        this.game = game;
        chosen = new Option[game.userCount()];
        scratch = new Option[game.userCount() + 1];
        members = new Option[game.capCount()][4];
        memberCounts = new int[game.capCount()];
        capTimes = new double[game.capCount()];
        tangents = new CapTangent[game.capCount()];
        for (int user = 0; user < chosen.length; user++) {
            chosen[user] = game.option(user, profile.get(user));
        }
        rebuild();
    }

    private void rebuild() {
        Arrays.fill(memberCounts, 0);
        for (Option option : chosen) {
            join(option);
        }
        for (int cap = 0; cap < capTimes.length; cap++) {
            retime(cap);
        }
        total();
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
        return capTimes[cap];
    }

    /** When the user's own task is done. */
    public double finishTime(int user) {
        return chosen[user].isLocal() ? chosen[user].fixedTime() : capTimes[chosen[user].cap()];
    }

    /** The options that go through a CAP, in the users' order. */
    public Option[] members(int cap) {
        return Arrays.copyOf(members[cap], memberCounts[cap]);
    }

    /** What the option's user would pay with it, everyone else staying put. */
    public double ownCostWith(Option option) {
        return option.ownCost(roundTimeWith(option));
    }

    /** The round time if the option's user took it, everyone else staying put. */
    public double roundTimeWith(Option option) {
        return option.index() == chosen[option.user()].index()
                ? roundTime
                : Math.max(roundTimeWithout(option.user()), timeWith(option));
    }

    /** The user's cheapest option, the first of equals; its present one unless another saves more than the tolerance. */
    public Option bestResponse(int user) {
        Option best = chosen[user];
        double toBeat = ownCost(user) * (1 - Game.TOLERANCE);
        double leastOthers = siteOf(best) == slowestSite ? runnerUpTime : roundTime;
        double others = Double.NaN;
        List<Option> options = game.options(user);
        for (int n = 0; n < options.size(); n++) {
            Option option = options.get(n);
            // Joining never shortens the others' time, which rules most options out without an allocation problem.
            if (option.ownCost(leastOthers) >= toBeat
                    || option.index() == chosen[user].index()
                    || isSurelySlower(option, toBeat - option.energyCost())) {
                continue;
            }
            others = Double.isNaN(others) ? roundTimeWithout(user) : others;
            leastOthers = others;
            double cost = option.ownCost(others) < toBeat ? option.ownCost(Math.max(others, timeWith(option))) : toBeat;
            if (cost < toBeat) {
                toBeat = cost;
                best = option;
            }
        }
        return best;
    }

    /** Whether a tangent shows that the CAP which the user leaves, or the one it joins, would pass the limit. */
    private boolean isSurelySlower(Option option, double limit) {
        Option present = chosen[option.user()];
        CapTangent left = present.isLocal() ? null : tangents[present.cap()];
        if (option.cap() == present.cap()) {
            return left != null && left.exceeds(limit, present, option);
        }
        CapTangent joined = option.isLocal() ? null : tangents[option.cap()];
        return (left != null && left.exceeds(limit, present, null))
                || (joined != null && joined.exceeds(limit, null, option));
    }

    public boolean canGain(int user) {
        return bestResponse(user).index() != chosen[user].index();
    }

    /** What the user's best move would save it; 0 within the tolerance. */
    public double regret(int user) {
        return ownCost(user) - ownCostWith(bestResponse(user));
    }

    public void move(Option option) {
        Option old = chosen[option.user()];
        chosen[option.user()] = option;
        if (!old.isLocal()) {
            memberCounts[old.cap()] = copyWithout(old.cap(), old.user(), members[old.cap()]);
            retime(old.cap());
        }
        if (!option.isLocal()) {
            join(option);
            retime(option.cap());
        }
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
        int count = copyWithout(option.cap(), user, scratch);
        return Math.max(runnerUpTime, allocator.finishTime(game.capacity(option.cap()), scratch, count));
    }

    private double timeWith(Option option) {
        return timeWith(option, option.user());
    }

    /**
     * When the option's site would finish with it, once a user has left that site. If the option's own user is there, it
     * must be the one that leaves.
     */
    public double timeWith(Option option, int leavingUser) {
        if (option.isLocal()) {
            return option.fixedTime();
        }
        int count = copyWithout(option.cap(), leavingUser, scratch);
        scratch[count] = option;
        return allocator.finishTime(game.capacity(option.cap()), scratch, count + 1);
    }

    private int copyWithout(int cap, int user, Option[] target) {
        int count = 0;
        for (int n = 0; n < memberCounts[cap]; n++) {
            if (members[cap][n].user() != user) {
                target[count++] = members[cap][n];
            }
        }
        return count;
    }

    /** Members stay in the users' order, so that a profile's cost does not depend on the path to it, even in the last bit. */
    private void join(Option option) {
        if (option.isLocal()) {
            return;
        }
        int cap = option.cap();
        int place = memberCounts[cap]++;
        if (place == members[cap].length) {
            members[cap] = Arrays.copyOf(members[cap], 2 * place);
        }
        while (place > 0 && members[cap][place - 1].user() > option.user()) {
            members[cap][place] = members[cap][place - 1];
            place--;
        }
        members[cap][place] = option;
    }

    private void retime(int cap) {
        capTimes[cap] = allocator.finishTime(game.capacity(cap), members[cap], memberCounts[cap]);
        tangents[cap] = memberCounts[cap] < CROWD ? null : allocator.tangent(members[cap], memberCounts[cap]);
    }

    private void total() {
        energyCost = 0;
        roundTime = 0;
        runnerUpTime = 0;
        for (int cap = 0; cap < capTimes.length; cap++) {
            rank(cap, capTimes[cap]);
        }
        for (Option option : chosen) {
            energyCost += option.energyCost();
            if (option.isLocal()) {
                rank(siteOf(option), option.fixedTime());
            }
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
        return option.isLocal() ? capTimes.length + option.user() : option.cap();
    }
}
