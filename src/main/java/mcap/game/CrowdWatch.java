package mcap.game;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the first user of a crowd that can gain, without asking all those before it.
 *
 * <p>At any fixed prices x, a CAP that finishes within h takes at least the sum of its users' loads (x · r)² h / (h − k).
 * So a move gains only if it passes these tests, each against one level of a site:
 *
 * <ul>
 *   <li>it fits into the <em>slack</em> that this sum leaves below the round time where it goes;
 *   <li>its extra energy is below the <em>lead</em> that the mover's site has over all others;
 *   <li>extra energy is outweighed by the load that it takes off its CAP, give or take the <em>gap</em> between that CAP's
 *       time and its sum.
 * </ul>
 *
 * Each option notes one test that it fails, and a block of users is skipped until a level rises past such a note.
 */
public final class CrowdWatch {
    /** Prices last while the round time grows by this fraction, and h is as far again above that. */
    private static final double GROWTH = 0.005;

    private final Game game;
    private final GameState state;

    /** The CAPs, and then all devices as one. */
    private final int sites;

    private final CapTangent[] prices;
    private final double[] loads;

    /** Each site's slack, then each site's lead, and then each site's gap. */
    private final double[] levels;

    /** By block, the levels above which one of its users may gain. */
    private final double[][] alarms;

    private final Runnable checkCancelled;
    private double pricedTime;
    private int falseAlarms;

    /** The state must change only by moves that this is told of. */
    public CrowdWatch(Game game, GameState state, Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
        this.game = game;
        this.state = state;
        sites = game.capCount() + 1;
        prices = new CapTangent[game.capCount()];
        loads = new double[sites];
        levels = new double[3 * sites];
        alarms = new double[(game.userCount() + UserBlock.SIZE - 1) / UserBlock.SIZE][levels.length];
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
        for (int block = 0; block < alarms.length; block++) {
            Optional<Option> response = rings(alarms[block]) ? examine(block) : Optional.empty();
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
        for (double[] alarm : alarms) {
            alarm[0] = Double.NEGATIVE_INFINITY;
        }
    }

    private boolean rings(double[] alarm) {
        for (int n = 0; n < levels.length; n++) {
            if (levels[n] > alarm[n]) {
                return true;
            }
        }
        return false;
    }

    private Optional<Option> examine(int block) {
        double[] alarm = alarms[block];
        Arrays.fill(alarm, Double.POSITIVE_INFINITY);
        int end = Math.min(game.userCount(), (block + 1) * UserBlock.SIZE);
        for (int user = block * UserBlock.SIZE; user < end; user++) {
            if (mayGain(state.chosen(user), alarm)) {
                alarm[0] = Double.NEGATIVE_INFINITY;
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

    private boolean mayGain(Option present, double[] alarm) {
        double relief = load(present);
        for (Option option : game.options(present.user())) {
            if (option.index() != present.index() && passes(present, relief, option, alarm)) {
                return true;
            }
        }
        return false;
    }

    /** Rounding has no say in these tests, since a move must gain far more: the game's tolerance. */
    private boolean passes(Option present, double relief, Option option, double[] alarm) {
        double extra = option.energyCost() - present.energyCost();
        if (extra < -GROWTH * pricedTime) {
            // With such a saving the round could grow past h, where the loads say nothing.
            return true;
        }
        int home = siteOf(present);
        boolean stays = siteOf(option) == home;
        double change = stays ? load(option) - relief : -relief;
        if (extra >= 0 && fails(alarm, 2 * sites + home, extra + change)) {
            return false;
        }
        double added = stays ? change : option.isLocal() ? option.fixedTime() : load(option);
        return !fails(alarm, siteOf(option), extra + added) && !fails(alarm, sites + home, extra);
    }

    /** Whether a need is not below a level. If so, the alarm is set to ring when it is. */
    private boolean fails(double[] alarm, int level, double need) {
        if (need < levels[level]) {
            return false;
        }
        alarm[level] = need < alarm[level] ? need : alarm[level];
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
