package mcap.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.methods.Method;
import mcap.text.Numbers;

/** Prints the table of docs/reproduction.md: what the users pay over draws of Table II. Takes the number of draws. */
public final class WelfareSurvey {
    private WelfareSurvey() {}

    public static void main(String[] arguments) {
        int draws = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        List<Double> energies = List.of(0.5, 0.8, 1.0, 1.37, 2.0, 3.0);
        Sweep sweep = new Sweep(
                ScenarioSource.TABLE_TWO,
                SweepVariable.of(Parameter.LOCAL_ENERGY),
                energies,
                false,
                SweepOptions.PAPER);
        System.out.println(
                "| J/Gcycle | All local | MCAP-NE | Optimal | Best for users | Full toll | Users who lose | Draws in which all lose |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (double energy : energies) {
            List<WhoseOptimum> studies = IntStream.range(0, draws)
                    .parallel()
                    .mapToObj(round -> WhoseOptimum.of(sweep.scenario(energy, round), Progress.NONE))
                    .toList();
            List<String> cells = new ArrayList<>(List.of(Numbers.exact(energy)));
            WhoseOptimum.METHODS.forEach(method ->
                    cells.add(mean(studies, study -> study.outcome(method).totalOwnCost())));
            cells.add(mean(studies, WelfareSurvey::underFullToll));
            cells.add(mean(studies, study -> 100.0 * losers(study) / TableTwo.USERS) + "%");
            cells.add(mean(studies, study -> losers(study) == TableTwo.USERS ? 100 : 0) + "%");
            System.out.println("| " + String.join(" | ", cells) + " |");
        }
    }

    private static int losers(WhoseOptimum study) {
        return study.againstAllLocal(study.outcome(Method.OPTIMAL)).losers();
    }

    private static double underFullToll(WhoseOptimum study) {
        List<Tolls.Point> points = Tolls.reached(study.game(), Progress.NONE).points();
        return points.get(points.size() - 1).reached().totalOwnCost();
    }

    private static String mean(List<WhoseOptimum> studies, ToDoubleFunction<WhoseOptimum> value) {
        return String.valueOf(
                Math.round(studies.stream().mapToDouble(value).average().orElseThrow()));
    }
}
