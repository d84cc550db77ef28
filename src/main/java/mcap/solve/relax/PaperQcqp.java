package mcap.solve.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mcap.game.Capacity;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Strategy;
import mcap.game.Tier;

/**
 * The paper's quadratically constrained program, built from its scalar constraints. The variables are in the paper's
 * order: w = [x, θ, c^u, D^u, c^d, D^d, f^a, D^a, t]. The objective and the constraints are quadratic in z = [w 1]. The
 * constraint w ≥ 0 also holds, but is not listed. Bandwidth is in MHz and CPU in GHz, because solvers fail on this
 * program in SI units.
 */
final class PaperQcqp {
    private final Game game;
    private final int users;
    private final int caps;
    private final List<Term> objective = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    /** What a CAP shares out. Each has a share and a delay for every link. */
    enum Resource {
        UPLINK,
        DOWNLINK,
        CPU;

        /** In MHz·s or gigacycles. */
        double demand(Option atCap) {
            double root = switch (this) {
                case UPLINK -> atCap.uplinkRoot();
                case DOWNLINK -> atCap.downlinkRoot();
                case CPU -> atCap.cyclesRoot();
            };
            return root * root / (this == CPU ? 1e9 : 1e6);
        }
    }

    /** coefficient × z_first × z_second. */
    record Term(int first, int second, double coefficient) {}

    /** The sum of the terms equals the right side or, in an inequality, is at most the right side. */
    record Constraint(List<Term> terms, boolean equality, double rightSide) {}

    PaperQcqp(Game game) {
        this.game = game;
        users = game.userCount();
        caps = game.capCount();
        for (int user = 0; user < users; user++) {
            addCosts(user);
            addDelay(user);
            addDemands(user);
            addChoice(user);
        }
        objective.add(linear(roundTime(), 1));
        for (int cap = 0; cap < caps; cap++) {
            addCapacities(cap);
        }
        for (int binary = 0; binary < (caps + 2) * users; binary++) {
            constraints.add(new Constraint(List.of(new Term(binary, binary, 1), linear(binary, -1)), true, 0));
        }
    }

    /** The length of z, 7MN + 2N + 2. */
    static long order(Game game) {
        return 7L * game.capCount() * game.userCount() + 2L * game.userCount() + 2;
    }

    List<Term> objective() {
        return List.copyOf(objective);
    }

    List<Constraint> constraints() {
        return List.copyOf(constraints);
    }

    /** The place of x_ij in z; {@link Strategy#NO_CAP} gives x_i0, the user's own device. */
    int site(int user, int cap) {
        return user * (caps + 1) + cap + 1;
    }

    /** The place of θ_i. */
    int cloud(int user) {
        return users * (caps + 1) + user;
    }

    int share(Resource resource, int user, int cap) {
        return users * (caps + 2) + 2 * resource.ordinal() * users * caps + user * caps + cap;
    }

    int delay(Resource resource, int user, int cap) {
        return share(resource, user, cap) + users * caps;
    }

    int roundTime() {
        return one() - 1;
    }

    /** The place of the constant 1. */
    int one() {
        return Math.toIntExact(order(game) - 1);
    }

    private Term linear(int variable, double coefficient) {
        return new Term(variable, one(), coefficient);
    }

    private void addCosts(int user) {
        for (Option option : game.options(user)) {
            if (option.tier() != Tier.CLOUD) {
                objective.add(linear(site(user, option.cap()), option.energyCost()));
            }
        }
        anyCloudOption(user).ifPresent(option -> {
            double radio = game.option(user, Strategy.atCap(option.cap())).energyCost();
            objective.add(linear(cloud(user), option.energyCost() - radio));
        });
    }

    /**
     * Any one will do, since the cloud's price and time are the same through every CAP. If the user has none, the
     * constraints keep θ at 0.
     */
    private Optional<Option> anyCloudOption(int user) {
        return game.options(user).stream()
                .filter(option -> option.tier() == Tier.CLOUD)
                .findFirst();
    }

    private void addDelay(int user) {
        List<Term> terms = new ArrayList<>();
        terms.add(linear(
                site(user, Strategy.NO_CAP), game.option(user, Strategy.LOCAL).fixedTime()));
        anyCloudOption(user).ifPresent(option -> terms.add(linear(cloud(user), option.fixedTime())));
        for (Resource resource : Resource.values()) {
            for (int cap = 0; cap < caps; cap++) {
                terms.add(linear(delay(resource, user, cap), 1));
            }
        }
        terms.add(linear(roundTime(), -1));
        constraints.add(new Constraint(terms, false, 0));
    }

    /** demand × x ≤ share × delay. A closed link has no demand, since its x is held at 0. */
    private void addDemands(int user) {
        for (int cap = 0; cap < caps; cap++) {
            Strategy atCap = Strategy.atCap(cap);
            for (Resource resource : Resource.values()) {
                double demand = game.allows(user, atCap) ? resource.demand(game.option(user, atCap)) : 0;
                List<Term> terms = new ArrayList<>();
                terms.add(linear(site(user, cap), demand));
                if (resource == Resource.CPU) {
                    terms.add(new Term(site(user, cap), cloud(user), -demand));
                }
                terms.add(new Term(share(resource, user, cap), delay(resource, user, cap), -1));
                constraints.add(new Constraint(terms, false, 0));
            }
        }
    }

    /** The user picks exactly one site, reaches the cloud only through a CAP, and uses no closed CAP. */
    private void addChoice(int user) {
        List<Term> sites = new ArrayList<>(List.of(linear(site(user, Strategy.NO_CAP), 1)));
        List<Term> throughCap = new ArrayList<>(List.of(linear(cloud(user), 1)));
        List<Term> closed = new ArrayList<>();
        for (int cap = 0; cap < caps; cap++) {
            sites.add(linear(site(user, cap), 1));
            throughCap.add(linear(site(user, cap), -1));
            if (!game.allows(user, Strategy.atCap(cap))) {
                closed.add(linear(site(user, cap), 1));
            }
        }
        constraints.add(new Constraint(sites, true, 1));
        constraints.add(new Constraint(throughCap, false, 0));
        if (!closed.isEmpty()) {
            constraints.add(new Constraint(closed, true, 0));
        }
    }

    private void addCapacities(int cap) {
        Capacity capacity = game.capacity(cap);
        addCapacity(cap, capacity.uplink() / 1e6, Resource.UPLINK);
        addCapacity(cap, capacity.downlink() / 1e6, Resource.DOWNLINK);
        addCapacity(cap, capacity.total() / 1e6, Resource.UPLINK, Resource.DOWNLINK);
        addCapacity(cap, capacity.cpu() / 1e9, Resource.CPU);
    }

    private void addCapacity(int cap, double limit, Resource... resources) {
        List<Term> terms = new ArrayList<>();
        for (Resource resource : resources) {
            for (int user = 0; user < users; user++) {
                terms.add(linear(share(resource, user, cap), 1));
            }
        }
        constraints.add(new Constraint(terms, false, limit));
    }
}
