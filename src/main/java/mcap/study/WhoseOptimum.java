package mcap.study;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.text.Numbers;

/** What each user pays under four profiles: all local, MCAP-NE, the paper's optimum and the best for the users. */
public record WhoseOptimum(Comparison comparison, Map<Method, Outcome> outcomes) {
    public static final List<Method> METHODS = List.of(Method.LOCAL, Method.MCAP_NE, Method.OPTIMAL, Method.WELFARE);

    /** For each of the two exact searches. */
    public static final Duration SEARCH_LIMIT = Duration.ofSeconds(3);

    /** How many users pay less, and how many more, than under another profile. */
    public record Balance(int winners, int losers) {
        public static Balance of(Outcome outcome, Outcome before) {
            int winners = 0;
            int losers = 0;
            for (int user = 0; user < outcome.users().size(); user++) {
                double now = outcome.users().get(user).cost();
                double then = before.users().get(user).cost();
                winners += Misreport.isBelow(now, then) ? 1 : 0;
                losers += Misreport.isBelow(then, now) ? 1 : 0;
            }
            return new Balance(winners, losers);
        }

        String words(int users) {
            if (winners == 0 && losers == 0) {
                return "nobody's cost changes";
            }
            if (winners == users || losers == users) {
                return "every user pays " + (winners == users ? "less" : "more");
            }
            if (winners == 0 || losers == 0) {
                return pay(winners + losers)
                        + (losers == 0 ? " less and nobody pays more" : " more and nobody pays less");
            }
            return pay(winners) + " less and " + pay(losers) + " more";
        }

        private static String pay(int count) {
            return Numbers.count(count, "user") + (count == 1 ? " pays" : " pay");
        }
    }

    /** MCAP-NE moves by the paper's rule here, whatever the scenario's is. */
    public static WhoseOptimum of(Scenario scenario, Progress progress) {
        Game game = new Game(scenario.withMoves(MoveRule.PAPER));
        Solver solver = new Solver(game, SolveOptions.of(scenario).withTimeLimit(SEARCH_LIMIT), progress);
        for (Method method : METHODS) {
            solver.solve(method);
            progress.checkCancelled();
        }
        return of(Comparison.empty(game).plus(solver, METHODS));
    }

    /**
     * This study, updated with the tolls' profiles. If a search ran out of time and a toll leads to a better profile,
     * that profile replaces the search's answer.
     */
    public WhoseOptimum including(Tolls tolls) {
        return of(comparison.including(tolls.outcomes()
                .map(outcome -> new Solution.Plain(outcome.profile(), outcome.cost()))
                .toList()));
    }

    private static WhoseOptimum of(Comparison comparison) {
        Game game = comparison.game();
        Map<Method, Outcome> outcomes = new HashMap<>();
        comparison
                .solutions()
                .forEach((method, solution) -> outcomes.put(method, Outcome.of(game, solution.profile())));
        return new WhoseOptimum(comparison, Map.copyOf(outcomes));
    }

    public Game game() {
        return comparison.game();
    }

    public Outcome outcome(Method method) {
        return Objects.requireNonNull(outcomes.get(method));
    }

    public Balance againstAllLocal(Outcome outcome) {
        return Balance.of(outcome, outcome(Method.LOCAL));
    }

    /** Says who pays less and who pays more than when nobody offloads. */
    public String verdict() {
        String optimum = words(Method.OPTIMAL);
        String equilibrium = words(Method.MCAP_NE);
        return "Compared with nobody offloading, " + optimum
                + (comparison.isUnproven(Method.OPTIMAL)
                        ? " at the least system cost found"
                        : " at the paper's optimum")
                + (equilibrium.equals(optimum) ? " and" : ", and " + equilibrium) + " under MCAP-NE. Under "
                + comparison.label(Method.WELFARE) + ", " + words(Method.WELFARE) + ".";
    }

    private String words(Method method) {
        return againstAllLocal(outcome(method)).words(game().userCount());
    }
}
