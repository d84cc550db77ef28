package mcap.chart;

import java.util.List;
import java.util.stream.IntStream;
import mcap.draw.Theme;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Tier;
import mcap.model.User;
import mcap.solve.methods.Method;
import mcap.study.Tolls;
import mcap.study.WhoseOptimum;
import mcap.text.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;

/** The charts of what the users themselves pay. */
public final class WelfareCharts {
    private static final String WITHOUT_TOLL = "The toll is left out: it can be paid back";
    private static final int MOST_NAMES = 16;
    private static final int LONGEST_NAME = 6;

    private WelfareCharts() {}

    /** Each user's own cost under the four profiles, and at the equilibrium under one toll. */
    public static Chart ownCosts(WhoseOptimum study, Tolls.Point toll) {
        return new PlotChart(
                "What each user pays",
                ChartSource.of(study.game().scenario()),
                WITHOUT_TOLL,
                study.verdict(),
                false,
                theme -> {
                    LineDataset lines = new LineDataset();
                    for (Method method : WhoseOptimum.METHODS) {
                        String name = study.comparison().label(method);
                        lines.add(
                                name,
                                SeriesStyle.of(method, theme).enlarged(1.2),
                                costs(name, study.game(), study.outcome(method)));
                    }
                    lines.add(
                            name(toll),
                            reachedStyle(theme).withLine(SeriesStyle.DASHED).enlarged(1.5),
                            costs(name(toll), study.game(), toll.reached()));
                    NumberAxis cost = Axes.linear("Cost before toll (s)", theme);
                    lines.frame(cost, 0.08, 0.08);
                    return lines.plot(users(study.game(), theme), cost, theme);
                });
    }

    /** The users' total against the toll. For {@link ChartClicks}, each point stands for a {@link Tolls.Point}. */
    public static Chart tolls(WhoseOptimum study, Tolls tolls, Tolls.Point chosen) {
        List<Tolls.Point> points = tolls.points();
        double last = points.get(points.size() - 1).toll();
        String description = ComparisonCharts.sentence(
                "Total own cost reached from all local",
                points.stream()
                        .map(point -> name(point) + " "
                                + Numbers.seconds(point.reached().totalOwnCost())));
        return new PlotChart(
                "Total own cost against the toll",
                ChartSource.of(study.game().scenario()),
                WITHOUT_TOLL,
                description,
                false,
                theme -> {
                    LineDataset lines = new LineDataset();
                    for (Method method : List.of(Method.LOCAL, Method.WELFARE)) {
                        double total = study.outcome(method).totalOwnCost();
                        String name = study.comparison().label(method);
                        lines.addLevel(
                                name,
                                SeriesStyle.line(
                                        theme.of(method),
                                        method == Method.LOCAL ? SeriesStyle.DASHED : SeriesStyle.DASH_DOT),
                                total,
                                0,
                                Math.max(last, 0.1),
                                name + ": " + Numbers.seconds(total));
                    }
                    lines.add(
                            "Reached from all local",
                            reachedStyle(theme),
                            points.stream()
                                    .map(point -> total(point, point.reached()))
                                    .toList());
                    lines.add(
                            tolls.exact() ? "Best equilibrium" : "Best equilibrium found",
                            new SeriesStyle(theme.of(Tier.CAP), SeriesStyle.SOLID, SeriesStyle.circle(2.6), false),
                            points.stream()
                                    .flatMap(point -> point.best().map(best -> total(point, best)).stream())
                                    .toList());
                    lines.add(
                            "",
                            SeriesStyle.points(theme.text(), SeriesStyle.circle(9), true),
                            List.of(total(chosen, chosen.reached())));
                    NumberAxis x = Axes.linear("Toll (× the round time)", theme);
                    x.setRange(-0.04 * Math.max(last, 0.1), 1.04 * Math.max(last, 0.1));
                    NumberAxis y = Axes.linear("Total before toll (s)", theme);
                    lines.frame(y, 0.08, 0.1);
                    return lines.plot(x, y, theme);
                });
    }

    public static String name(Tolls.Point point) {
        return "Toll " + Numbers.exact(point.toll());
    }

    private static SeriesStyle reachedStyle(Theme theme) {
        return new SeriesStyle(theme.of(Tier.CLOUD), SeriesStyle.SOLID, SeriesStyle.square(3.6), true);
    }

    private static DataPoint total(Tolls.Point point, Outcome outcome) {
        double total = outcome.totalOwnCost();
        return new DataPoint(point.toll(), total, () -> name(point) + ": " + Numbers.seconds(total), point);
    }

    private static List<DataPoint> costs(String name, Game game, Outcome outcome) {
        int first = isNamed(game) ? 0 : 1;
        return IntStream.range(0, game.userCount())
                .mapToObj(user -> new DataPoint(
                        first + user,
                        outcome.users().get(user).cost(),
                        () -> name + ": " + game.userId(user) + " uses "
                                + outcome.profile().get(user).label(game.scenario()) + " and pays "
                                + Numbers.seconds(outcome.users().get(user).cost()),
                        null))
                .toList();
    }

    private static boolean isNamed(Game game) {
        return game.userCount() <= MOST_NAMES
                && game.scenario().users().stream().allMatch(user -> user.id().length() <= LONGEST_NAME);
    }

    private static NumberAxis users(Game game, Theme theme) {
        if (!isNamed(game)) {
            NumberAxis numbers = Axes.whole("User, in the table's order", theme);
            double margin = Math.max(0.5, 0.02 * game.userCount());
            numbers.setRange(1 - margin, game.userCount() + margin);
            return numbers;
        }
        SymbolAxis names = Axes.styled(
                new SymbolAxis(
                        "User", game.scenario().users().stream().map(User::id).toArray(String[]::new)),
                theme);
        names.setGridBandsVisible(false);
        names.setRange(-0.5, game.userCount() - 0.5);
        return names;
    }
}
