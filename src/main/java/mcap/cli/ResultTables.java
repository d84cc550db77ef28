package mcap.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.text.Numbers;

/** What {@code solve} and {@code evaluate} print for people. */
final class ResultTables {
    private static final String NONE = "-";

    private ResultTables() {}

    static String comparison(SolveRun run, boolean timings) {
        Comparison comparison = run.comparison();
        Scenario scenario = comparison.game().scenario();
        if (scenario.users().isEmpty()) {
            return "The scenario has no users, so there is nothing to solve.\n";
        }
        List<String> headings = new ArrayList<>(List.of(
                "Method",
                "Cost",
                "Energy cost",
                "Round time",
                "Local/CAP/cloud",
                "Equilibrium",
                "Iterations",
                "Lower bound",
                "Total own cost"));
        comparison
                .search()
                .ifPresent(search -> headings.add(2, search.isProven() ? "Above optimum" : "Above best found"));
        if (timings) {
            headings.add("Time (ms)");
        }
        TextTable table = new TextTable(1, headings);
        for (Method method : run.methods()) {
            comparison.get(method).ifPresent(solution -> {
                List<String> cells = row(comparison, method, solution);
                if (timings) {
                    cells.add(Numbers.readable(run.solver().millis(method)));
                }
                table.add(cells);
            });
        }
        return title(scenario) + ", seed " + run.options().seed() + "\n\n" + table + "\n" + notes(run);
    }

    private static String title(Scenario scenario) {
        String name = scenario.name().replaceAll("\\p{Cc}", " ").strip();
        return (name.isEmpty() ? "" : name + "\n")
                + Numbers.count(scenario.users().size(), "user") + ", "
                + Numbers.count(scenario.caps().size(), "CAP");
    }

    private static List<String> row(Comparison comparison, Method method, Solution solution) {
        Outcome outcome = Outcome.of(comparison.game(), solution.profile());

        List<String> cells = new ArrayList<>(List.of(
                name(comparison, method),
                number(outcome.cost()),
                number(outcome.energyCost()),
                number(outcome.roundTime()),
                Arrays.stream(Tier.values())
                        .map(tier -> Integer.toString(solution.profile().countOn(tier)))
                        .collect(Collectors.joining("/")),
                Comparison.equilibriumWord(solution, outcome),
                solution instanceof Solution.Improved path
                        ? Integer.toString(path.steps().size())
                        : NONE,
                lowerBound(solution),
                number(outcome.totalOwnCost())));
        comparison
                .search()
                .ifPresent(search -> cells.add(2, Numbers.percent(Solution.gap(solution.cost(), search.cost()))));
        return cells;
    }

    private static String name(Comparison comparison, Method method) {
        if (comparison.isUnproven(method)) {
            return method.unprovenLabel().toLowerCase(Locale.ROOT);
        }
        MoveRule rule = comparison.game().scenario().moves();
        return method.start().isPresent() && !rule.isPapers()
                ? method.key() + " (" + rule.order().key() + ")"
                : method.key();
    }

    /** Empty under the paper's rule. */
    static String ruleNote(MoveRule rule, String before) {
        return rule.isPapers()
                ? ""
                : before + "The -ne methods follow the rule " + rule.order().key() + ", which is not the paper's. "
                        + rule.help() + "\n";
    }

    private static String lowerBound(Solution solution) {
        if (solution instanceof Solution.Rounded rounded) {
            return number(rounded.relaxation().lowerBound());
        }
        return solution instanceof Solution.Searched search ? number(search.lowerBound()) : NONE;
    }

    private static String notes(SolveRun run) {
        StringBuilder notes = new StringBuilder("""
                Cost = energy cost + round time, in seconds. The gaps and bounds are for this system cost.
                Total own cost = energy cost + the round time once for each user.
                """);
        notes.append(ruleNote(run.comparison().game().scenario().moves(), ""));
        run.comparison()
                .bestForUsers()
                .filter(best -> !best.isProven())
                .ifPresent(best -> notes.append("The least total own cost is not proven, and lies between "
                        + number(best.totalOwnCostBound()) + " and " + number(best.totalOwnCost()) + ".\n"));
        if (run.comparison().solutions().keySet().stream().anyMatch(method -> method.group() == Method.Group.PLUS)) {
            notes.append("tight and tight-ne (MCAP+) are not in the paper.\n");
        }
        run.comparison()
                .search()
                .filter(search -> !search.isProven())
                .ifPresent(search -> notes.append("The time limit of "
                        + Numbers.exact(run.options().timeLimit().toNanos() / 1e9)
                        + " s cut the search short, so its answer is not proven and may differ between runs.\n"
                        + "The least system cost lies between " + number(search.lowerBound()) + " and "
                        + number(search.cost()) + ". A longer --time-limit narrows that.\n"));
        return notes.toString();
    }

    static String outcome(Game game, Outcome outcome) {
        TextTable table = new TextTable(
                2,
                List.of(
                        "User",
                        "Strategy",
                        "Up (MHz)",
                        "Down (MHz)",
                        "CPU (GHz)",
                        "Time (s)",
                        "Energy (J)",
                        "Own cost",
                        "Regret"));
        for (int i = 0; i < game.userCount(); i++) {
            UserOutcome user = outcome.users().get(i);
            table.add(List.of(
                    game.userId(i),
                    user.strategy().word(game.scenario()),
                    share(user.share().uplink() / 1e6),
                    share(user.share().downlink() / 1e6),
                    share(user.share().cpu() / 1e9),
                    number(user.time()),
                    number(user.energy()),
                    number(user.cost()),
                    number(user.regret())));
        }
        long restless = outcome.users().stream().filter(UserOutcome::canGain).count();
        return table + "\nCost " + number(outcome.cost()) + " = energy cost " + number(outcome.energyCost())
                + " + round time " + number(outcome.roundTime()) + ", in seconds.\nThe users' own costs add up to "
                + number(outcome.totalOwnCost()) + ".\n"
                + (restless == 0
                        ? "This is an equilibrium: nobody gains by moving.\n"
                        : "This is not an equilibrium: " + Numbers.count(restless, "user")
                                + " would gain by moving.\n");
    }

    private static String share(double value) {
        return value == 0 ? NONE : number(value);
    }

    /** Two decimals, so that columns line up, unless they would show too little or too much. */
    private static String number(double value) {
        double size = Math.abs(value);
        return size >= 1e9 || (size < 0.1 && size > 0)
                ? Numbers.significant(value, 3)
                : String.format(Locale.ROOT, "%.2f", value + 0.0);
    }
}
