package mcap.solve.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.model.MoveRule;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.relax.PaperRelaxation;
import mcap.solve.relax.RandomizedRounding;
import mcap.solve.relax.TightRelaxation;
import mcap.solve.search.OptimumSearch;
import mcap.solve.search.WelfareSearch;
import mcap.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A way of choosing a profile. Each built-in one is described once, here; others are named at run time. */
public final class Method implements Comparable<Method> {
    private static final List<Method> BUILT_IN = new ArrayList<>();

    // The order is that of tables and charts.
    public static final Method MCAP = starting(
            "mcap",
            "MCAP",
            Group.PAPER,
            "The paper's relaxation, and the cheapest of K random trials from it",
            (game, options, progress) ->
                    RandomizedRounding.round(game, PaperRelaxation.solve(game, progress), options, progress));
    public static final Method MCAP_NE =
            improving("mcap-ne", "MCAP-NE", MCAP, "Best responses from MCAP's answer, until nobody gains");
    public static final Method RANDOM = starting(
            "random",
            "Random",
            Group.PAPER,
            "Each user picks one of its options at random",
            (game, options, progress) -> Solution.Plain.random(game, options.seed()));
    public static final Method RANDOM_NE =
            improving("random-ne", "Random-NE", RANDOM, "Best responses from the random answer, until nobody gains");
    public static final Method OPTIMAL = starting(
            "optimal",
            "Optimal",
            Group.PAPER,
            "The profile with the least system cost, by an exact search",
            OptimumSearch::run);
    public static final Method TIGHT = starting(
            "tight",
            "MCAP+",
            Group.PLUS,
            "Not in the paper: as MCAP, but with a relaxation that sees the CAPs' capacity",
            (game, options, progress) ->
                    RandomizedRounding.round(game, TightRelaxation.solve(game, progress), options, progress));
    public static final Method TIGHT_NE =
            improving("tight-ne", "MCAP+ NE", TIGHT, "Not in the paper: best responses from MCAP+'s answer");

    public static final Method LOCAL = starting(
            "local",
            "All local",
            Group.OWN_COST,
            "Nobody offloads",
            (game, options, progress) -> Solution.Plain.of(game, Profile.allLocal(game.userCount())));
    public static final Method WELFARE = starting(
            "welfare",
            "Best for users",
            Group.OWN_COST,
            "Not in the paper: the profile with the least total own cost, by an exact search",
            WelfareSearch::run);

    /** When a method runs without being named. Users' scripts depend on what the commands run by default. */
    public enum Group {
        /** Always. */
        PAPER,
        /** In {@code solve} and the window, and in experiments that ask for MCAP+. */
        PLUS,
        /** In Compare, and in the other views that are about the users' own costs. */
        OWN_COST,
        /** Only where it is named. */
        ON_REQUEST
    }

    /** What a method does. */
    @FunctionalInterface
    public interface Algorithm {
        Solution solve(Game game, SolveOptions options, Progress progress);
    }

    private final String key;
    private final String label;
    private final Group group;
    private final String help;
    private final @Nullable Method start;
    private final Function<Solver, Solution> work;
    private final int rank;

    private Method(
            String key,
            String label,
            Group group,
            String help,
            @Nullable Method start,
            Function<Solver, Solution> work,
            int rank) {
        this.key = key;
        this.label = label;
        this.group = group;
        this.help = help;
        this.start = start;
        this.work = work;
        this.rank = rank;
    }

    private static Method starting(String key, String label, Group group, String help, Algorithm algorithm) {
        return register(new Method(key, label, group, help, null, solver -> solver.run(algorithm), BUILT_IN.size()));
    }

    private static Method improving(String key, String label, Method start, String help) {
        return register(
                new Method(key, label, start.group, help, start, solver -> solver.improve(start), BUILT_IN.size()));
    }

    private static Method register(Method method) {
        BUILT_IN.add(method);
        return method;
    }

    /** A method that is not built in, under a name of its own. Such methods come after the built-in ones, in the order of their numbers from 0. */
    public static Method named(String name, int number, String help, Algorithm algorithm) {

        return new Method(
                name, name, Group.ON_REQUEST, help, null, solver -> solver.run(algorithm), BUILT_IN.size() + number);
    }

    public static List<Method> builtIn() {
        return List.copyOf(BUILT_IN);
    }

    public static List<Method> in(Group group) {
        return BUILT_IN.stream().filter(method -> method.group == group).toList();
    }

    /** The methods that solve a scenario when none is named. */
    public static List<Method> byDefault() {
        return BUILT_IN.stream()
                .filter(method -> method.group == Group.PAPER || method.group == Group.PLUS)
                .toList();
    }

    /** The methods that improve on another's answer by the users' own moves. */
    public static List<Method> improving() {
        return BUILT_IN.stream().filter(method -> method.start != null).toList();
    }

    public static Method parse(String key) {
        return Spelling.choose("method", key, BUILT_IN, Method::key);
    }

    /** The name in files and on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** The name when the users move by this rule. The paper's name is used only with the paper's rule. */
    public String label(MoveRule rule) {
        return start == null || rule.isPapers() ? label : start.label + " → " + rule.label();
    }

    public boolean isBuiltIn() {
        return rank < BUILT_IN.size();
    }

    /** Whether another method improves on this one's answer. */
    public boolean isStart() {
        return BUILT_IN.stream().anyMatch(method -> method.start == this);
    }

    public boolean isExactSearch() {
        return this == OPTIMAL || this == WELFARE;
    }

    /** The name of an exact search that stopped before it proved its answer. */
    public String unprovenLabel() {
        return this == WELFARE ? "Best found for users" : "Best found";
    }

    public Group group() {
        return group;
    }

    public String help() {
        return help;
    }

    /** The method whose answer this one improves by the users' own moves, if it is such a method. */
    public Optional<Method> start() {
        return Optional.ofNullable(start);
    }

    /** A number from 0 that a start shares with the method that improves on it; charts choose colour and marker by it. */
    public int family() {
        int root = start().orElse(this).rank;
        return root
                - (int) BUILT_IN.stream()
                        .limit(root)
                        .filter(method -> method.start != null || method == OPTIMAL)
                        .count();
    }

    Solution solve(Solver solver) {
        return work.apply(solver);
    }

    @Override
    public int compareTo(Method other) {
        return Integer.compare(rank, other.rank);
    }

    @Override
    public String toString() {
        return key;
    }
}
