package mcap.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.UserOutcome;
import mcap.model.MoveRule;
import mcap.solve.Ending;
import mcap.solve.Move;
import mcap.solve.Solution;
import mcap.solve.Step;
import mcap.solve.methods.Method;

/** What {@code solve --json} and {@code evaluate --json} print. */
final class ResultJson {
    private final JsonWriter json;
    private final Game game;

    private ResultJson(Writer out, Game game) {
        json = new JsonWriter(out);
        json.setIndent("  ");
        this.game = game;
    }

    static void write(Writer out, SolveRun run, boolean timings) throws IOException {
        new ResultJson(out, run.comparison().game()).results(run, timings);
        out.write('\n');
    }

    static void write(Writer out, Game game, Profile profile) throws IOException {
        ResultJson result = new ResultJson(out, game);
        result.json.beginObject();
        result.outcome("profile", profile);
        result.json.endObject();
        out.write('\n');
    }

    private void results(SolveRun run, boolean timings) throws IOException {
        json.beginObject().name("seed").value(run.options().seed());
        MoveRule rule = game.scenario().moves();
        if (!rule.isPapers()) {
            json.name("moves").value(rule.order().key());
        }
        if (rule.chance() < 1) {
            json.name("moveChance").value(rule.chance());
        }
        json.name("results").beginArray();
        for (Method method : run.methods()) {
            if (run.comparison().get(method).isPresent()) {
                // The method's own answer: in the comparison, a search may have taken over another method's.
                Solution solution = run.solver().solve(method);
                json.beginObject();
                outcome(method.key(), solution.profile());
                details(solution);
                if (timings) {
                    json.name("millis").value(run.solver().millis(method));
                }
                json.endObject();
            }
        }
        json.endArray();
        failures(run.comparison().failures());
        json.endObject();
    }

    private void failures(Map<Method, String> failures) throws IOException {
        if (!failures.isEmpty()) {
            json.name("failures").beginObject();
            for (Map.Entry<Method, String> failure : failures.entrySet()) {
                json.name(failure.getKey().key()).value(failure.getValue());
            }
            json.endObject();
        }
    }

    private void outcome(String method, Profile profile) throws IOException {
        Outcome outcome = Outcome.of(game, profile);
        json.name("method").value(method);
        json.name("cost").value(outcome.cost());
        json.name("energyCost").value(outcome.energyCost());
        json.name("roundTime").value(outcome.roundTime());
        json.name("totalOwnCost").value(outcome.totalOwnCost());
        json.name("equilibrium").value(outcome.isEquilibrium());
        json.name("users").beginArray();
        for (int i = 0; i < game.userCount(); i++) {
            UserOutcome user = outcome.users().get(i);
            json.beginObject();
            json.name("id").value(game.userId(i));
            json.name("strategy").value(word(user.strategy()));
            json.name("uplinkMHz").value(user.share().uplink() / 1e6);
            json.name("downlinkMHz").value(user.share().downlink() / 1e6);
            json.name("cpuGHz").value(user.share().cpu() / 1e9);
            json.name("time").value(user.time());
            json.name("energy").value(user.energy());
            json.name("cost").value(user.cost());
            json.name("regret").value(user.regret());
            json.endObject();
        }
        json.endArray();
    }

    private void details(Solution solution) throws IOException {
        if (solution instanceof Solution.Rounded rounded) {
            rounding(rounded);
        } else if (solution instanceof Solution.Improved path) {
            path(path);
        } else if (solution instanceof Solution.Searched search) {
            json.name("proven").value(search.isProven());
            json.name("lowerBound").value(search.lowerBound());
        } else if (solution instanceof Solution.BestForUsers best) {
            json.name("proven").value(best.isProven());
            json.name("totalOwnCostBound").value(best.totalOwnCostBound());
        }
    }

    private void rounding(Solution.Rounded rounded) throws IOException {
        json.name("lowerBound").value(rounded.relaxation().lowerBound());
        json.name("trialCosts").beginArray();
        for (Solution.Plain trial : rounded.trials()) {
            json.value(trial.cost());
        }
        json.endArray();
        json.name("probabilities").beginArray();
        for (int i = 0; i < game.userCount(); i++) {
            json.beginObject();
            for (Option option : game.options(i)) {
                json.name(word(option.strategy())).value(rounded.relaxation().probability(option));
            }
            json.endObject();
        }
        json.endArray();
    }

    private void path(Solution.Improved path) throws IOException {
        json.name("start").beginArray();
        for (String word : path.start().profile().words(game.scenario())) {
            json.value(word);
        }
        json.endArray();
        json.name("iterations").value(path.steps().size());
        json.name("ending").value(path.ending().key());
        if (path.ending() instanceof Ending.Cycle cycle) {
            json.name("cycleStart").value(cycle.start());
        }
        json.name("steps").beginArray();
        for (Step step : path.steps()) {
            json.beginObject();
            if (step.moves().size() == 1) {
                move(step.first());
            }
            json.name("cost").value(step.cost());
            json.name("moves").beginArray();
            for (Move move : step.moves()) {
                json.beginObject();
                move(move);
                json.endObject();
            }
            json.endArray().endObject();
        }
        json.endArray();
    }

    private void move(Move move) throws IOException {
        json.name("user").value(game.userId(move.user()));
        json.name("from").value(word(move.from()));
        json.name("to").value(word(move.to()));
    }

    private String word(Strategy strategy) {
        return strategy.word(game.scenario());
    }
}
