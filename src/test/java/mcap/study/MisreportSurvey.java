package mcap.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.methods.Method;
import mcap.text.Numbers;

/** Prints the table of docs/equilibria.md: how often a lie pays over draws of Table II. Takes the number of draws. */
public final class MisreportSurvey {
    private MisreportSurvey() {}

    public static void main(String[] arguments) {
        int draws = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        System.out.println("| Setting | Decided by | Staying out beats the truth | A punished lie beats the truth "
                + "| A punished lie beats both | An unpunished lie beats the truth | Its mean and greatest saving |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (Method method : List.of(Method.MCAP_NE, Method.OPTIMAL)) {
            survey("defaults", Parameter.ALPHA, Parameter.ALPHA.defaultValue(), method, draws);
            survey("α = 0.1", Parameter.ALPHA, 0.1, method, draws);
            survey("CAP CPU 1 GHz", Parameter.CAP_CPU, 1, method, draws);
        }
    }

    /** One user of each draw tries every claim and factor. */
    private static void survey(String setting, Parameter parameter, double value, Method method, int draws) {
        Sweep sweep = new Sweep(
                ScenarioSource.TABLE_TWO, SweepVariable.of(parameter), List.of(value), false, SweepOptions.PAPER);
        List<Best> found = IntStream.range(0, draws)
                .parallel()
                .mapToObj(round -> Best.of(sweep.scenario(value, round), round % TableTwo.USERS, method))
                .toList();
        DoubleSummaryStatistics savings = found.stream()
                .filter(best -> Misreport.isBelow(best.unpunished(), best.truthful()))
                .mapToDouble(best -> 1 - best.unpunished() / best.truthful())
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %d | %d | %d | %s, %s |%n",
                setting,
                method.label(),
                count(found, best -> Misreport.isBelow(best.stayingOut(), best.truthful())),
                count(found, best -> Misreport.isBelow(best.punished(), best.truthful())),
                count(found, best -> Misreport.isBelow(best.punished(), Math.min(best.truthful(), best.stayingOut()))),
                savings.getCount(),
                Numbers.percent(savings.getAverage()),
                Numbers.percent(Math.max(0, savings.getMax())));
    }

    private static long count(List<Best> found, Predicate<Best> test) {
        return found.stream().filter(test).count();
    }

    private record Best(double truthful, double stayingOut, double punished, double unpunished) {
        static Best of(Scenario scenario, int user, Method method) {
            List<Misreport> reports = Arrays.stream(Misreport.Claim.values())
                    .map(claim -> Misreport.of(scenario, user, claim, method, Progress.NONE))
                    .toList();
            List<Misreport.Lie> lies =
                    reports.stream().flatMap(report -> report.lies().stream()).toList();
            return new Best(
                    reports.get(0).truthful(),
                    reports.get(0).stayingOut(),
                    lies.stream().mapToDouble(Misreport.Lie::punished).min().orElseThrow(),
                    lies.stream().mapToDouble(Misreport.Lie::unpunished).min().orElseThrow());
        }
    }
}
