package mcap.chart;

import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.draw.Theme;
import mcap.game.Tier;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.solve.Solution;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.equilibria.PairProof;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.study.Misreport;
import mcap.text.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;

/** The charts of the Equilibria view. */
public final class EquilibriumCharts {
    /** More points than this could not be told apart, or clicked. */
    private static final int MOST_DOTS = 400;

    private EquilibriumCharts() {}

    /**
     * The equilibria from the cheapest to the most costly, against the optimum and the methods' answers. For {@link
     * ChartClicks}, each point stands for a {@link Solution}.
     */
    public static Chart costs(
            Equilibria found, Comparison answers, Optional<PairProof> proof, Optional<Solution> picked) {
        String price = "price of anarchy " + (found.isComplete() ? "" : "at least ") + ratio(found.priceOfAnarchy());
        String title = (found.isComplete() ? "All equilibria: " : "Sampled equilibria: ") + price;
        String description = found.summary() + " They cost from "
                + Numbers.seconds(found.best().cost()) + " to "
                + Numbers.seconds(found.worst().cost()) + ", with " + price + ".";
        return new PlotChart(
                title,
                found.game().scenario(),
                description,
                false,
                theme -> costPlot(found, answers, proof, picked, theme));
    }

    /** The true cost against the size of the lie. For {@link ChartClicks}, each point stands for a {@link Misreport.Lie}. */
    public static Chart misreport(Misreport report, Scenario scenario) {
        String title =
                "If " + report.userId() + " misreports its " + report.claim().label();
        return new PlotChart(title, scenario.withMoves(MoveRule.PAPER), report.verdict(), false, theme -> {
            double least = report.lies().get(0).factor();
            double most = report.lies().get(report.lies().size() - 1).factor();
            LineDataset lines = new LineDataset();
            String truthful = "Truthful " + Numbers.seconds(report.truthful());
            String out = "Staying out " + Numbers.seconds(report.stayingOut());
            lines.addLevel(
                    truthful,
                    SeriesStyle.line(theme.text(), SeriesStyle.SOLID),
                    report.truthful(),
                    least,
                    most,
                    truthful);
            lines.addLevel(
                    out, SeriesStyle.line(theme.muted(), SeriesStyle.DASHED), report.stayingOut(), least, most, out);
            lines.add(
                    "Lying, paper's rule",
                    new SeriesStyle(theme.of(Method.TIGHT_NE), SeriesStyle.DOTTED, SeriesStyle.square(4), true),
                    lieDots(
                            report.lies().stream().filter(lie -> lie.factor() != 1),
                            Misreport.Lie::punished,
                            "may not offload"));
            lines.add(
                    "Lying, unpunished",
                    new SeriesStyle(theme.highlight(), SeriesStyle.SOLID, SeriesStyle.circle(3), false),
                    lieDots(report.lies().stream(), Misreport.Lie::unpunished, "unpunished"));
            NumberAxis cost = Axes.linear("True own cost (s)", theme);
            lines.frame(cost, 0.08, 0.06);
            return lines.plot(Axes.doublings("Reported value ÷ true value", least, most, theme), cost, theme);
        });
    }

    /** A price of anarchy or of stability. */
    public static String ratio(double price) {
        return String.format(Locale.ROOT, "%.3f", price);
    }

    private static List<DataPoint> lieDots(
            Stream<Misreport.Lie> lies, ToDoubleFunction<Misreport.Lie> cost, String fate) {
        return lies.map(lie -> new DataPoint(
                        lie.factor(),
                        cost.applyAsDouble(lie),
                        () -> "Reporting " + Numbers.significant(lie.factor(), 2) + " times the truth, " + fate + ": "
                                + Numbers.seconds(cost.applyAsDouble(lie)),
                        lie))
                .toList();
    }

    private static XYPlot costPlot(
            Equilibria found, Comparison answers, Optional<PairProof> proof, Optional<Solution> picked, Theme theme) {
        double margin = Math.max(0.5, 0.03 * found.count());
        double left = 1 - margin;
        double right = found.count() + margin;
        LineDataset lines = new LineDataset();
        String optimum = (found.optimumProven() ? "Optimum " : "Best found ") + Numbers.seconds(found.optimum());
        lines.addLevel(
                optimum, SeriesStyle.line(theme.text(), SeriesStyle.DASHED), found.optimum(), left, right, optimum);
        lines.add(
                "Equilibrium",
                SeriesStyle.points(theme.muted(), SeriesStyle.circle(found.count() > 50 ? 2.2 : 3.6), false),
                dots(found));
        proof.ifPresent(marks -> lines.add(
                "No pair can improve",
                SeriesStyle.points(theme.of(Tier.CLOUD), SeriesStyle.diamond(6), false),
                marks.equilibria().stream()
                        .skip(Math.max(0, marks.equilibria().size() - MOST_DOTS))
                        .flatMap(one -> dot(found, one).stream())
                        .toList()));
        // A start that costs far more than all equilibria is left out, since the axis would then hide their
        // differences.
        double ceiling =
                found.worst().cost() + Math.max(found.worst().cost() - found.optimum(), 0.05 * found.optimum());
        answers.solutions().forEach((method, solution) -> {
            String text = method.label() + ": " + Numbers.seconds(solution.cost());
            SeriesStyle look = SeriesStyle.of(method, theme);
            OptionalLong rank = method.start().isPresent() ? rank(found, solution) : OptionalLong.empty();
            if (rank.isPresent()) {
                DataPoint dot = new DataPoint((double) rank.getAsLong(), solution.cost(), () -> text, solution);
                lines.add(
                        method.label(),
                        new SeriesStyle(look.colour(), null, look.marker(), true).enlarged(2.7),
                        List.of(dot));
            } else if (method != Method.OPTIMAL && solution.cost() <= ceiling && !isSettled(method, answers)) {
                lines.addLevel(
                        method.label(),
                        SeriesStyle.line(look.colour(), dashes(method)),
                        solution.cost(),
                        left,
                        right,
                        text);
            }
        });
        picked.ifPresent(solution -> lines.add(
                "On the map",
                SeriesStyle.points(theme.text(), SeriesStyle.circle(11), true),
                dot(found, solution).stream().toList()));
        boolean cut = found.cheapest().size() + 1 < found.count();
        NumberAxis ranks = Axes.whole(
                cut
                        ? String.format(
                                Locale.ROOT,
                                "The %,d cheapest, and the most costly",
                                found.cheapest().size())
                        : "Equilibria, cheapest first",
                theme);
        ranks.setRange(left, right);
        NumberAxis cost = Axes.linear(ComparisonCharts.COST_AXIS, theme);
        lines.frame(cost, 0.12, 0.1);
        return lines.plot(ranks, cost, theme);
    }

    /** Whether this start is already an equilibrium, and so is marked as one. */
    private static boolean isSettled(Method start, Comparison answers) {
        return answers.solutions().keySet().stream()
                .filter(method -> method.start().equals(Optional.of(start)))
                .flatMap(method -> answers.path(method).stream())
                .anyMatch(path -> path.steps().isEmpty());
    }

    private static Stroke dashes(Method method) {
        if (method == Method.MCAP) {
            return SeriesStyle.DOTTED;
        }
        return method == Method.RANDOM ? SeriesStyle.DASH_DOT : SeriesStyle.stroke(1);
    }

    private static List<DataPoint> dots(Equilibria found) {
        int listed = found.cheapest().size();
        int shown = Math.min(listed, MOST_DOTS);
        List<DataPoint> dots = new ArrayList<>();
        for (int n = 0; n < shown; n++) {
            int index = (int) ((long) n * (listed - 1) / Math.max(1, shown - 1));
            dots.add(dot(found, index + 1L, found.cheapest().get(index)));
        }
        if (listed < found.count()) {
            dots.add(dot(found, found.count(), found.worst()));
        }
        return dots;
    }

    private static Optional<DataPoint> dot(Equilibria found, Solution equilibrium) {
        return rank(found, equilibrium).stream()
                .mapToObj(rank -> dot(found, rank, equilibrium))
                .findFirst();
    }

    private static DataPoint dot(Equilibria found, long rank, Solution equilibrium) {
        return new DataPoint(
                (double) rank,
                equilibrium.cost(),
                () -> "Equilibrium " + rank + ": " + Numbers.seconds(equilibrium.cost()) + ", "
                        + Numbers.percent(Solution.gap(equilibrium.cost(), found.optimum()))
                        + " above the " + (found.optimumProven() ? "optimum" : "best found"),
                equilibrium);
    }

    /**
     * An answer's position in the list. It is that of the same profile, if a short search among those of equal cost
     * finds it, and otherwise that of the first of them. Empty if no listed equilibrium has its cost.
     */
    private static OptionalLong rank(Equilibria found, Solution answer) {
        List<Solution.Plain> list = found.cheapest();
        int low = 0;
        int high = list.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (list.get(middle).cost() < answer.cost() * (1 - 1e-12)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == list.size() || list.get(low).cost() > answer.cost() * (1 + 1e-12)) {
            return answer.profile().equals(found.worst().profile())
                    ? OptionalLong.of(found.count())
                    : OptionalLong.empty();
        }
        int index = IntStream.range(low, Math.min(list.size(), low + MOST_DOTS))
                .filter(n -> list.get(n).profile().equals(answer.profile()))
                .findFirst()
                .orElse(low);
        return OptionalLong.of(index + 1L);
    }
}
