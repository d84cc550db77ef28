package mcap.solve.equilibria;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import mcap.game.Allocator;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.solve.Progress;
import mcap.solve.Solution;

/**
 * Examines every profile. A CAP's time depends only on which of its users are absent, at the CAP or in the cloud, so
 * it is computed once for each such number in base 3, and a move is then two look-ups. A profile is named by its code,
 * the users' choices read as digits.
 */
final class EquilibriumScan {
    private static final int MOST_TABLE_ENTRIES = 10_000_000;
    private static final int PROFILES_PER_REPORT = 1 << 14;
    private static final Comparator<Found> CHEAPEST_FIRST =
            Comparator.comparingDouble(Found::cost).thenComparingInt(Found::code);

    private final Game game;
    private final int listed;
    private final Allocator allocator = new Allocator();

    // Players are the users that have a choice. The rest add a constant energy, and a floor to the round time.
    private final Option[][] options;
    private final int[][] digits;
    private final int[] choices;
    private final Option[] scratch;
    private double fixedEnergy;
    private double fixedTime;

    // For each CAP: the option that each digit of its state stands for, its state, and its time in each state.
    private final List<List<Option>> meanings = new ArrayList<>();
    private final int[] states;
    private final double[][] times;

    // A site is a CAP, or the number of CAPs plus a player for its device.
    private int slowestSite;
    private double roundTime;
    private double runnerUpTime;
    private int lastMover;

    private record Found(int code, double cost) {}

    EquilibriumScan(Game game, int listed) {
        this.game = game;
        this.listed = listed;
        List<Option[]> players = new ArrayList<>();
        for (int user = 0; user < game.userCount(); user++) {
            List<Option> open = game.options(user);
            if (open.size() > 1) {
                players.add(open.toArray(Option[]::new));
            } else {
                fixedEnergy += open.get(0).energyCost();
                fixedTime = Math.max(fixedTime, open.get(0).fixedTime());
            }
        }
        options = players.toArray(Option[][]::new);
        choices = new int[options.length];
        scratch = new Option[options.length];
        states = new int[game.capCount()];
        IntStream.range(0, game.capCount()).forEach(cap -> meanings.add(new ArrayList<>()));
        digits = new int[options.length][];
        for (int player = 0; player < options.length; player++) {
            digits[player] =
                    Arrays.stream(options[player]).mapToInt(this::enrol).toArray();
        }
        times = meanings.stream()
                .map(cap -> new double[powerOfThree(cap.size() / 2)])
                .toArray(double[][]::new);
    }

    static boolean tablesFit(Game game) {
        double[] entries = new double[game.capCount()];
        Arrays.fill(entries, 1);
        for (int user = 0; user < game.userCount(); user++) {
            game.options(user).stream()
                    .filter(option -> option.tier() == Tier.CAP)
                    .forEach(option -> entries[option.cap()] *= 3);
        }
        return Arrays.stream(entries).sum() <= MOST_TABLE_ENTRIES;
    }

    /** What the option adds to its CAP's state. A user's two options at a CAP come in a row, as digits 1 and 2. */
    private int enrol(Option option) {
        if (option.isLocal()) {
            return 0;
        }
        List<Option> known = meanings.get(option.cap());
        int place = known.size();
        known.add(option);
        return (1 + place % 2) * powerOfThree(place / 2);
    }

    private static int powerOfThree(int exponent) {
        return (int) Math.round(Math.pow(3, exponent));
    }

    Equilibria run(Progress progress) {
        int profiles = (int) Equilibria.profileCount(game);
        PriorityQueue<Found> kept = new PriorityQueue<>(CHEAPEST_FIRST.reversed());
        Found worst = new Found(0, -1);
        double optimum = Double.POSITIVE_INFINITY;
        long count = 0;
        for (int code = 0; code < profiles; code++) {
            if (code % PROFILES_PER_REPORT == 0) {
                progress.checkCancelled();
                progress.report((double) code / profiles);
            }
            double cost = total();
            optimum = cost < optimum ? cost : optimum;
            if (isEquilibrium()) {
                count++;
                // Of equally dear ones the last is the worst, as it is the last in the list.
                worst = cost >= worst.cost() ? new Found(code, cost) : worst;
                keep(kept, code, cost);
            }
            advance();
        }
        progress.report(1);
        List<Found> sorted = kept.stream().sorted(CHEAPEST_FIRST).toList();
        return new Equilibria(game, 0, count, new CheapestFound(game, sorted), solution(game, worst), optimum, true);
    }

    private void keep(PriorityQueue<Found> kept, int code, double cost) {
        if (kept.size() == listed && cost < kept.element().cost()) {
            kept.remove();
        }
        if (kept.size() < listed) {
            kept.add(new Found(code, cost));
        }
    }

    private void advance() {
        for (int player = options.length - 1; player >= 0; player--) {
            shift(player, -1);
            choices[player] = choices[player] + 1 == options[player].length ? 0 : choices[player] + 1;
            shift(player, 1);
            if (choices[player] > 0) {
                return;
            }
        }
    }

    private void shift(int player, int sign) {
        int choice = choices[player];
        if (choice > 0) {
            states[options[player][choice].cap()] += sign * digits[player][choice];
        }
    }

    /** The system cost. Notes the slowest site, and the time of the next slowest. */
    private double total() {
        double energy = fixedEnergy;
        roundTime = fixedTime;
        runnerUpTime = fixedTime;
        slowestSite = -1;
        for (int player = 0; player < options.length; player++) {
            Option option = options[player][choices[player]];
            energy += option.energyCost();
            int site = siteOf(player);
            double time = choices[player] == 0 ? option.fixedTime() : time(site, states[site]);
            if (time > roundTime) {
                runnerUpTime = roundTime;
                roundTime = time;
                slowestSite = site;
            } else if (time > runnerUpTime && site != slowestSite) {
                runnerUpTime = time;
            }
        }
        return energy + roundTime;
    }

    /** Whoever could gain in the last profile probably still can, so it is asked first. */
    private boolean isEquilibrium() {
        for (int asked = 0; asked < options.length; asked++) {
            if (canGain(lastMover)) {
                return false;
            }
            lastMover = lastMover + 1 == options.length ? 0 : lastMover + 1;
        }
        return true;
    }

    private boolean canGain(int player) {
        int choice = choices[player];
        int home = siteOf(player);
        int leaving = digits[player][choice];
        double toBeat = options[player][choice].ownCost(roundTime) * (1 - Game.TOLERANCE);
        double others = home != slowestSite
                ? roundTime
                : choice == 0 ? runnerUpTime : Math.max(runnerUpTime, time(home, states[home] - leaving));
        for (int other = 0; other < options[player].length; other++) {
            Option option = options[player][other];
            if (other != choice && option.ownCost(others) < toBeat) {
                int cap = option.cap();
                double time = other == 0
                        ? option.fixedTime()
                        : time(cap, states[cap] + digits[player][other] - (cap == home ? leaving : 0));
                if (option.ownCost(time) < toBeat) {
                    return true;
                }
            }
        }
        return false;
    }

    private int siteOf(int player) {
        return choices[player] == 0 ? states.length + player : options[player][choices[player]].cap();
    }

    private double time(int cap, int state) {
        double known = times[cap][state];
        return known > 0 || state == 0 ? known : computeTime(cap, state);
    }

    private double computeTime(int cap, int state) {
        int count = 0;
        int place = 0;
        for (int rest = state; rest > 0; rest /= 3) {
            if (rest % 3 > 0) {
                scratch[count++] = meanings.get(cap).get(2 * place + rest % 3 - 1);
            }
            place++;
        }
        times[cap][state] = allocator.finishTime(game.capacity(cap), scratch, count);
        return times[cap][state];
    }

    private static Solution.Plain solution(Game game, Found found) {
        Strategy[] strategies = new Strategy[game.userCount()];
        int rest = found.code();
        for (int user = strategies.length - 1; user >= 0; user--) {
            List<Option> open = game.options(user);
            strategies[user] = open.get(rest % open.size()).strategy();
            rest /= open.size();
        }
        return new Solution.Plain(new Profile(List.of(strategies)), found.cost());
    }

    /** Spells a profile out only when it is asked for, since there may be millions. */
    private static final class CheapestFound extends AbstractList<Solution.Plain> implements RandomAccess {
        private final Game game;
        private final List<Found> found;

        CheapestFound(Game game, List<Found> found) {
            this.game = game;
            this.found = found;
        }

        @Override
        public Solution.Plain get(int index) {
            return solution(game, found.get(index));
        }

        @Override
        public int size() {
            return found.size();
        }
    }
}
