package mcap.game;

import java.util.ArrayList;
import java.util.List;
import mcap.model.Channel;
import mcap.model.Limits;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** One round as a game: the options open to each user, and the capacities that they share. Immutable. */
public final class Game {
    /** A user moves only to save more than this fraction of its own cost. */
    public static final double TOLERANCE = 1e-9;

    private final Scenario scenario;
    private final List<Capacity> capacities;
    private final List<List<Option>> options = new ArrayList<>();
    private final List<Option> allOptions;
    private int optionCount;

    public Game(Scenario scenario) {
        this.scenario = scenario;
        capacities = scenario.caps().stream().map(Capacity::of).toList();
        Coverage coverage = new Coverage(scenario);
        for (User user : scenario.users()) {
            options.add(optionsOf(user, options.size(), coverage));
            if (optionCount - options.size() > 2 * Limits.LINKS) {
                throw new InputException(
                        "more than " + Numbers.count(Limits.LINKS, "link")
                                + " between users and CAPs are in range, which is the limit; use fewer of them or a shorter range");
            }
        }
        List<Option> all = new ArrayList<>(optionCount);
        options.forEach(all::addAll);
        allOptions = List.copyOf(all);
    }

    private List<Option> optionsOf(User user, int i, Coverage coverage) {
        double alpha = user.get(Parameter.ALPHA);
        double sent = user.inputBits();
        double received = user.outputBits();
        double cycles = user.cycles();
        double localEnergy = cycles / 1e9 * user.get(Parameter.LOCAL_ENERGY);
        double localTime = cycles / (user.get(Parameter.DEVICE_CPU) * 1e9);
        double cloudPrice = user.get(Parameter.BETA) * scenario.valueOf(user, Parameter.CLOUD_UTILITY_COST);
        double cloudTime = (sent + received) / (scenario.environment().get(Parameter.BACKHAUL) * 1e6)
                + cycles / (scenario.valueOf(user, Parameter.USER_CLOUD_CPU) * 1e9);
        List<Option> open = new ArrayList<>();
        open.add(new Option(optionCount++, i, Strategy.LOCAL, localEnergy, alpha * localEnergy, 0, 0, 0, localTime));
        for (int j : coverage.candidates(user)) {
            Channel channel = Channel.between(user, scenario.caps().get(j), scenario.radio());
            if (channel.isOpen()) {
                double up = Math.sqrt(sent / channel.get(Parameter.UPLINK_EFFICIENCY));
                double down = Math.sqrt(received / channel.get(Parameter.DOWNLINK_EFFICIENCY));
                double radio =
                        sent * channel.get(Parameter.LINK_TX_ENERGY) + received * channel.get(Parameter.LINK_RX_ENERGY);
                double cloud = radio + cloudPrice;
                open.add(new Option(
                        optionCount++, i, Strategy.atCap(j), radio, alpha * radio, up, down, Math.sqrt(cycles), 0));
                open.add(new Option(
                        optionCount++, i, Strategy.cloudVia(j), cloud, alpha * cloud, up, down, 0, cloudTime));
            }
        }
        return List.copyOf(open);
    }

    public Scenario scenario() {
        return scenario;
    }

    public int userCount() {
        return options.size();
    }

    public int capCount() {
        return capacities.size();
    }

    /** The number of options of all users together. */
    public int optionCount() {
        return optionCount;
    }

    public Capacity capacity(int cap) {
        return capacities.get(cap);
    }

    public String userId(int user) {
        return scenario.users().get(user).id();
    }

    /** Local first; then, for each open CAP in order, at the CAP and in the cloud through it. */
    public List<Option> options(int user) {
        return options.get(user);
    }

    /** Every user's options, in the order of their indices. */
    public List<Option> allOptions() {
        return allOptions;
    }

    public double leastEnergyCost(int user) {
        double least = Double.POSITIVE_INFINITY;
        for (Option option : options.get(user)) {
            least = Math.min(least, option.energyCost());
        }
        return least;
    }

    /** For each option, by index, the time that it takes when no other user is at its CAP. */
    public double[] timesAlone() {
        Allocator allocator = new Allocator();
        double[] times = new double[optionCount];
        for (Option option : allOptions) {
            times[option.index()] = option.isLocal()
                    ? option.fixedTime()
                    : allocator.finishTime(capacity(option.cap()), new Option[] {option}, 1);
        }
        return times;
    }

    public boolean allows(int user, Strategy strategy) {
        return find(user, strategy) != null;
    }

    /** The user's option for this strategy, or an {@link InputException} where the CAP is closed to it. */
    public Option option(int user, Strategy strategy) {
        Option option = find(user, strategy);
        if (option == null) {
            throw new InputException(userId(user) + " cannot use " + strategy.word(scenario)
                    + ": that CAP is forbidden or out of range");
        }
        return option;
    }

    private @Nullable Option find(int user, Strategy strategy) {
        for (Option option : options.get(user)) {
            if (option.cap() == strategy.cap() && option.tier() == strategy.tier()) {
                return option;
            }
        }
        return null;
    }

    /**
     * The game as its users see it when each also pays {@code toll} times the round time. The users then make the same
     * choices as with every α divided by 1 + toll, so that is the game returned.
     */
    public Game tolled(double toll) {
        return new Game(scenario.mapUsers(user -> user.with(Parameter.ALPHA, user.get(Parameter.ALPHA) / (1 + toll))));
    }

    /** The users' own costs added up: all weighted energy, plus the round time once for each of them. */
    public double totalOwnCost(Profile profile) {
        return new GameState(this, profile).totalOwnCost();
    }

    /** The system cost: all weighted energy, plus the round time. */
    public double cost(Profile profile) {
        return new GameState(this, profile).cost();
    }
}
