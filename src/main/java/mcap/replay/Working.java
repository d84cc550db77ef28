package mcap.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.game.Share;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.model.Channel;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.text.Numbers;

/**
 * The paper's formulas for one user and one option, with the numbers put in. Each result is worked out from the numbers
 * as they are printed, so a calculator gives the same, and has enough digits to end at the cost shown elsewhere.
 */
public final class Working {
    private static final int LEAST_DIGITS = 4;
    private static final int MOST_DIGITS = 12;

    private final Scenario scenario;
    private final User user;
    private final Option option;
    private final Outcome outcome;
    private final UserOutcome own;
    private final int digits;
    private final List<Equation> equations = new ArrayList<>();
    private boolean agrees = true;

    /**
     * One line of the working.
     *
     * @param formula in the paper's symbols, without the indices i and j; ^{…} is raised and _{…} lowered
     * @param numbers the formula's right side with the numbers and their units
     */
    public record Equation(String name, String formula, String numbers, double value, String unit) {
        public String result() {
            return Numbers.exact(value) + " " + unit;
        }
    }

    private Working(Game game, Outcome outcome, Option option, int digits) {
        this.outcome = outcome;
        this.option = option;
        this.digits = digits;
        scenario = game.scenario();
        user = scenario.users().get(option.user());
        own = outcome.users().get(option.user());
        if (option.isLocal()) {
            workOutLocal();
        } else {
            workOutOffloaded();
        }
    }

    /** What it would cost the option's user to take it, the others staying put. */
    public static Working of(Game game, Profile profile, Option option) {
        Outcome outcome = Outcome.of(game, profile.with(option.user(), option.strategy()));
        Working working = new Working(game, outcome, option, LEAST_DIGITS);
        while (!working.agrees && working.digits < MOST_DIGITS) {
            working = new Working(game, outcome, option, working.digits + 1);
        }
        return working;
    }

    public List<Equation> equations() {
        return List.copyOf(equations);
    }

    /** Who does what, where the shares come from, and the symbols that no line defines. */
    public String premise() {
        if (option.isLocal()) {
            return user.id() + " runs its task on its device.";
        }
        long others = outcome.profile().strategies().stream()
                        .filter(other -> other.cap() == option.cap())
                        .count()
                - 1;
        String cap = "CAP " + scenario.caps().get(option.cap()).id();
        String shares = option.tier() == Tier.CAP ? "shares of bandwidth c and of CPU f" : "shares of bandwidth c";
        return (others == 0
                        ? user.id() + " has " + cap + " to itself, so its " + shares + " are the whole of it."
                        : cap + " picks the " + shares + " so that " + user.id() + " and "
                                + Numbers.count(others, "other") + " finish together.")
                + " η is the link's speed for each hertz of bandwidth.";
    }

    /** The whole working as plain text. */
    public String text() {
        return premise() + "\n"
                + equations.stream()
                        .map(line -> line.name() + ": " + line.formula().replaceAll("[{}]", "") + " = " + line.numbers()
                                + " = " + line.result())
                        .collect(Collectors.joining("\n"));
    }

    private void workOutLocal() {
        double cycles = cycles();
        double cpu = rounded(user.get(Parameter.DEVICE_CPU));
        double time =
                add("Its time", "T^{L} = Y ÷ device CPU", fill("# Gcycles ÷ # GHz", cycles, cpu), cycles / cpu, "s");
        double round = roundTime(time, "T^{L}");
        double rate = rounded(user.get(Parameter.LOCAL_ENERGY));
        ownCost(
                add(
                        "Energy",
                        "E^{L} = Y × local energy",
                        fill("# Gcycles × # J/Gcycle", cycles, rate),
                        cycles * rate,
                        "J"),
                "E^{L}",
                round);
    }

    private void workOutOffloaded() {
        Channel channel = Channel.between(user, scenario.caps().get(option.cap()), scenario.radio());
        Share share = own.share();
        boolean cloud = option.tier() == Tier.CLOUD;
        double input = megabits("Input", "D_{in}", Parameter.INPUT);
        double output = megabits("Output", "D_{out}", Parameter.OUTPUT);
        double cycles = cycles();
        List<Double> times = new ArrayList<>();
        times.add(transfer(
                "Upload",
                "T^{t} = D_{in} ÷ (η^{u} × c^{u})",
                input,
                channel.get(Parameter.UPLINK_EFFICIENCY),
                share.uplink()));
        if (cloud) {
            double backhaul = rounded(scenario.environment().get(Parameter.BACKHAUL));
            times.add(add(
                    "Backhaul",
                    "T^{ac} = (D_{in} + D_{out}) ÷ r_{ac}",
                    fill("(# + #) Mbit ÷ # Mbit/s", input, output, backhaul),
                    (input + output) / backhaul,
                    "s"));
        }
        double cpu = rounded(cloud ? scenario.valueOf(user, Parameter.USER_CLOUD_CPU) : share.cpu() / 1e9);
        times.add(add(
                "Compute",
                cloud ? "T^{c} = Y ÷ f^{C}" : "T^{a} = Y ÷ f^{a}",
                fill("# Gcycles ÷ # GHz", cycles, cpu),
                cycles / cpu,
                "s"));
        times.add(transfer(
                "Download",
                "T^{r} = D_{out} ÷ (η^{d} × c^{d})",
                output,
                channel.get(Parameter.DOWNLINK_EFFICIENCY),
                share.downlink()));
        double time = add(
                "Its time",
                cloud ? "T^{C} = T^{t} + T^{ac} + T^{c} + T^{r}" : "T^{A} = T^{t} + T^{a} + T^{r}",
                times.stream().map(part -> fill("# s", part)).collect(Collectors.joining(" + ")),
                times.stream().mapToDouble(Double::doubleValue).sum(),
                "s");
        double round = roundTime(time, cloud ? "T^{C}" : "T^{A}");
        double send = rounded(1e6 * channel.get(Parameter.LINK_TX_ENERGY));
        double receive = rounded(1e6 * channel.get(Parameter.LINK_RX_ENERGY));
        double energy = add(
                cloud ? "Radio energy" : "Energy",
                "E^{A} = E^{t} + E^{r}",
                send == receive
                        ? fill("(# + #) Mbit × # J/Mbit", input, output, send)
                        : fill("# Mbit × # J/Mbit + # Mbit × # J/Mbit", input, send, output, receive),
                input * send + output * receive,
                "J");
        if (cloud) {
            double beta = rounded(1e6 * user.get(Parameter.BETA));
            double utility = rounded(scenario.valueOf(user, Parameter.CLOUD_UTILITY_COST) / 1e6);
            energy = add(
                    "Energy",
                    "E^{C} = E^{A} + β × C^{C}",
                    fill("# J + # J/Mbit × # Mbit", energy, beta, utility),
                    energy + beta * utility,
                    "J");
        }
        ownCost(energy, cloud ? "E^{C}" : "E^{A}", round);
    }

    private double megabits(String name, String symbol, Parameter size) {
        double megabytes = rounded(user.get(size));
        return add(name, symbol, fill("# MB × 8", megabytes), 8 * megabytes, "Mbit");
    }

    private double cycles() {
        double megabytes = rounded(user.get(Parameter.INPUT));
        double work = rounded(user.get(Parameter.CYCLES_PER_BYTE));
        return add("Work", "Y", fill("# MB × # cycles/B ÷ 1000", megabytes, work), megabytes * work / 1000, "Gcycles");
    }

    /** A task with no output gets no downlink, and 0 ÷ 0 is no sum to set a student. */
    private double transfer(String name, String formula, double megabits, double efficiency, double hertz) {
        if (megabits == 0 || hertz == 0) {
            return add(name, formula, "0", 0, "s");
        }
        double eta = rounded(efficiency);
        double megahertz = rounded(hertz / 1e6);
        return add(
                name,
                formula,
                fill("# Mbit ÷ (# bit/s/Hz × # MHz)", megabits, eta, megahertz),
                megabits / (eta * megahertz),
                "s");
    }

    private double roundTime(double time, String symbol) {
        check(time, own.time());
        double elsewhere = rounded(outcome.users().stream()
                .filter(other -> option.isLocal()
                        ? other.option().user() != option.user()
                        : other.option().cap() != option.cap())
                .mapToDouble(UserOutcome::time)
                .max()
                .orElse(0));
        double round = add(
                "Round time",
                "t = max(" + symbol + ", slowest elsewhere)",
                fill("max(# s, # s)", time, elsewhere),
                Math.max(time, elsewhere),
                "s");
        check(round, outcome.roundTime());
        return round;
    }

    private void ownCost(double energy, String symbol, double round) {
        check(energy, own.energy());
        double alpha = rounded(user.get(Parameter.ALPHA));
        check(
                add(
                        "Own cost",
                        "u = α × " + symbol + " + t",
                        fill("# s/J × # J + # s", alpha, energy, round),
                        alpha * energy + round,
                        "s"),
                own.cost());
    }

    /** The printed number must read like the one that the window shows, whichever way its reader rounds a last 5. */
    private void check(double printed, double truth) {
        String shown = Numbers.readable(truth);
        agrees &= Numbers.readable(printed * (1 - 1e-13)).equals(shown)
                && Numbers.readable(printed * (1 + 1e-13)).equals(shown);
    }

    private double add(String name, String formula, String numbers, double value, String unit) {
        // The nudge rounds a last 5 up, as a student would, where binary fractions fall just short of it.
        double printed = rounded(value * (1 + 1e-14));
        equations.add(new Equation(name, formula, numbers, printed, unit));
        return printed;
    }

    private double rounded(double value) {
        return Double.parseDouble(Numbers.significant(value, digits));
    }

    private static String fill(String pattern, double... values) {
        String text = pattern;
        for (double value : values) {
            text = text.replaceFirst("#", Numbers.exact(value));
        }
        return text;
    }
}
