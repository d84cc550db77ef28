package mcap.game;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the first user that can gain in a game with very many users on each CAP. It does so without computing the best
 * response of every user before that one.
 *
 * <p>Fix any prices x, and call (x · r)² h / (h − k) a user's <em>load</em>. A CAP that finishes within h takes at
 * least the sum of its users' loads. Each site then has three <em>levels</em>: its <em>slack</em> is the round time
 * minus that sum, its <em>lead</em> is how much longer it takes than every other site, and its <em>gap</em> is its time
 * minus that sum.
 *
 * <p>A move can gain only if it passes three tests. Its extra energy cost, plus the load that it adds, must be below
 * the slack of the new site. Its extra energy cost must be below the lead of the old site. And if that cost is not
 * negative, it must be below the gap of the old site plus the load that the move takes off that site.
 *
 * <p>For each option, one test that it fails is recorded as a threshold on that level. A whole block of users is
 * skipped until a level rises above one of the block's thresholds.
 */
public final class CrowdWatch {
    /**
     * The prices are kept until the round time has changed by this fraction. h is twice this fraction above the round
     * time at which they were set.
     */
    private static final double GROWTH = 0.005;

    private final Game game;
    private final GameState state;

    /** The number of sites. Each CAP is one, and all devices together count as the last. */
    private final int sites;

    private final CapTangent[] prices;
    private final double[] loads;

    /** Each site's slack, then each site's lead, and then each site's gap. */
    private final double[] levels;

    /** For each block of users, a value for each level. Above it, one of the block's users may be able to gain. */
    private final double[][] blockThresholds;

    private final Runnable checkCancelled;
    private double pricedTime;
    private int falseAlarms;

    /** The caller must report every change of the state through {@link #moved}. */
    public CrowdWatch(Game game, GameState state, Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
        this.game = game;
        this.state = state;
        sites = game.capCount() + 1;
        prices = new CapTangent[game.capCount()];
        loads = new double[sites];
        levels = new double[3 * sites];
        blockThresholds = new double[(game.userCount() + UserBlock.SIZE - 1) / UserBlock.SIZE][levels.length];
        reprice();
    }

    /** The best response of the first user that can gain. */
    public Optional<Option> firstResponse() {
        double growth = state.roundTime() / pricedTime - 1;
        if (Math.abs(growth) > GROWTH || falseAlarms > game.userCount() / 8) {
            reprice();
        }
        for (int site = 0; site < sites; site++) {
            levels[site] = state.roundTime() - loads[site];
            levels[sites + site] = site == Math.min(state.slowestSite(), sites - 1) ? state.lead() : 0;
            levels[2 * sites + site] = site < prices.length ? state.capTime(site) - loads[site] : Double.MAX_VALUE;
        }
        for (int block = 0; block < blockThresholds.length; block++) {
            Optional<Option> response = isAnyExceeded(blockThresholds[block]) ? examine(block) : Optional.empty();
            if (response.isPresent()) {
                return response;
            }
        }
        return Optional.empty();
    }

    /** Notes that the user of the last response has moved. */
    public void moved(Option from, Option to) {
        loads[siteOf(from)] -= load(from);
        loads[siteOf(to)] += load(to);
    }

    private void reprice() {
        pricedTime = state.roundTime();
        falseAlarms = 0;
        for (int cap = 0; cap < prices.length; cap++) {
            CapTangent tangent = state.tangent(cap);
            prices[cap] = tangent == null ? CapTangent.UNPRICED : tangent;
        }
        Arrays.fill(loads, 0);
        for (int user = 0; user < game.userCount(); user++) {
            loads[siteOf(state.chosen(user))] += load(state.chosen(user));
        }
        for (double[] thresholds : blockThresholds) {
            thresholds[0] = Double.NEGATIVE_INFINITY;
        }
    }

    private boolean isAnyExceeded(double[] thresholds) {
        for (int n = 0; n < levels.length; n++) {
            if (levels[n] > thresholds[n]) {
                return true;
            }
        }
        return false;
    }

    private Optional<Option> examine(int block) {
        double[] thresholds = blockThresholds[block];
        Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
        int end = Math.min(game.userCount(), (block + 1) * UserBlock.SIZE);
        for (int user = block * UserBlock.SIZE; user < end; user++) {
            if (mayGain(state.chosen(user), thresholds)) {
                thresholds[0] = Double.NEGATIVE_INFINITY;
                checkCancelled.run();
                Option best = state.bestResponse(user);
                if (best.index() != state.chosen(user).index()) {
                    return Optional.of(best);
                }
                falseAlarms++;
            }
        }
        return Optional.empty();
    }

    private boolean mayGain(Option present, double[] thresholds) {
        double presentLoad = load(present);
        for (Option option : game.options(present.user())) {
            if (option.index() != present.index() && passes(present, presentLoad, option, thresholds)) {
                return true;
            }
        }
        return false;
    }

    /** Rounding cannot change the result of these tests, since the game's tolerance is far above it. */
    private boolean passes(Option present, double presentLoad, Option option, double[] thresholds) {
        double extra = option.energyCost() - present.energyCost();
        if (extra < -GROWTH * pricedTime) {
            // A move that saves this much energy could make the round longer than h, where the tests do not hold.
            return true;
        }
        int home = siteOf(present);
        boolean stays = siteOf(option) == home;
        double change = stays ? load(option) - presentLoad : -presentLoad;
        if (extra >= 0 && fails(thresholds, 2 * sites + home, extra + change)) {
            return false;
        }
        double added = stays ? change : option.isLocal() ? option.fixedTime() : load(option);
        return !fails(thresholds, siteOf(option), extra + added) && !fails(thresholds, sites + home, extra);
    }

    /** Whether a move needs at least as much as a level has. If so, the level's threshold is lowered to that need. */
    private boolean fails(double[] thresholds, int level, double need) {
        if (need < levels[level]) {
            return false;
        }
        thresholds[level] = need < thresholds[level] ? need : thresholds[level];
        return true;
    }

    private double load(Option option) {
        if (option.isLocal()) {
            return 0;
        }
        double longest = pricedTime * (1 + 2 * GROWTH);
        double stretch = option.fixedTime() < longest / 2 ? longest / (longest - option.fixedTime()) : 1;
        return stretch * prices[option.cap()].priced(option);
    }

    private int siteOf(Option option) {
        return option.isLocal() ? sites - 1 : option.cap();
    }
}
