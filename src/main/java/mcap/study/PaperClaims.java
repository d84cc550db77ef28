package mcap.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.solve.methods.Method;
import mcap.text.Numbers;
import mcap.text.Words;

/** What the paper says about each of its ten figures, in our words, and the rules by which a run tests each claim. */
public final class PaperClaims {
    // The paper gives no limits for "near", "far", "level" and "noticeable", so these are ours.
    private static final int NEAR_PERCENT = 5;
    private static final int FAR_PERCENT = 10;
    private static final int LEVEL_PERCENT = 1;
    private static final int NOTICEABLE_ITERATIONS = 1;

    /** The curves that the paper explains. Random's cost follows from chance, and not from a choice. */
    private static final List<Method> CURVES = List.of(Method.MCAP, Method.MCAP_NE, Method.OPTIMAL);

    private static final String ONLY_CURVES =
            " Only " + Words.listed(CURVES.stream().map(Method::label).toList()) + " are counted.";

    private static final List<Method> EQUILIBRIA = List.of(Method.MCAP_NE, Method.RANDOM_NE);

    private final Figure figure;
    private final SweepVariable variable;
    private final List<SweepPoint> points;

    private PaperClaims(Figure figure) {
        this.figure = figure;
        variable = figure.sweep().variable();
        points = figure.results().get(0).points();
    }

    /** None for a figure that is not one of {@link PaperFigures}. */
    public static List<CheckedClaim> of(Figure figure) {
        return figure.inPaper() ? new PaperClaims(figure).all() : List.of();
    }

    private List<CheckedClaim> all() {
        if (figure.results().size() > 1) {
            return List.of(constraintsCost());
        }
        if (figure.metric() == Metric.ITERATIONS) {
            return List.of(
                    randomStartDoubles(), variable.equals(SweepVariable.USERS) ? iterationsRise() : iterationsStay());
        }
        // With constraints the paper says only that the methods compare as before, and that the cost still rises.
        boolean constrained = figure.sweep().source() instanceof ScenarioSource.Drawn drawn && drawn.placement();
        String is = constrained ? " is still " : " is ";
        List<CheckedClaim> claims =
                new ArrayList<>(List.of(nearOptimum(Method.MCAP, is), nearOptimum(Method.MCAP_NE, is)));
        if (!constrained) {
            claims.add(equilibriumImproves());
        }
        claims.add(randomIsWorse(is));
        claims.add(costTrend(constrained ? "Cost still " : "Cost "));
        if (variable.equals(SweepVariable.of(Parameter.BETA))) {
            claims.add(costLevelsOff());
        }
        return List.copyOf(claims);
    }

    private CheckedClaim nearOptimum(Method method, String is) {
        return claim(
                method.label() + is + "near the optimum",
                "At every value, it is at most " + NEAR_PERCENT + "% above the optimum.",
                List.of(method, Method.OPTIMAL),
                () -> points.stream()
                        .map(point -> ClaimCase.atMost(
                                cost(point, method).percentAbove(cost(point, Method.OPTIMAL)),
                                at(point),
                                NEAR_PERCENT)));
    }

    private CheckedClaim equilibriumImproves() {
        return claim(
                "MCAP-NE improves on MCAP",
                "At every value, it saves some of MCAP's cost. It can never cost more, so one draw with a saving decides.",
                List.of(Method.MCAP, Method.MCAP_NE),
                () -> points.stream()
                        .map(point -> ClaimCase.everPositive(
                                cost(point, Method.MCAP_NE)
                                        .with(
                                                cost(point, Method.MCAP),
                                                "%",
                                                (after, before) -> after == before ? 0 : 100 * (1 - after / before)),
                                at(point))));
    }

    private CheckedClaim randomIsWorse(String is) {
        return claim(
                "Random" + is + "far worse",
                "At every value, it costs over " + FAR_PERCENT + "% more than MCAP.",
                List.of(Method.MCAP, Method.RANDOM),
                () -> points.stream()
                        .map(point -> ClaimCase.above(
                                cost(point, Method.RANDOM).percentAbove(cost(point, Method.MCAP)),
                                at(point),
                                FAR_PERCENT)));
    }

    private CheckedClaim costTrend(String subject) {
        boolean falls = variable.equals(SweepVariable.CAPS);
        return claim(
                subject + (falls ? "falls" : "rises") + " with "
                        + (variable.isCount() ? "more " + (falls ? "CAPs" : "users") : variable.label()),
                "The cost " + (falls ? "falls" : "rises")
                        + " from the first value to the last, and no step clearly goes the other way by over "
                        + LEVEL_PERCENT
                        + "%." + ONLY_CURVES,
                curves(),
                () -> curves().stream().flatMap(method -> trend(method, falls)));
    }

    /** The change from end to end, and any step that goes the other way. */
    private Stream<ClaimCase> trend(Method method, boolean falls) {
        PairedDraws first = cost(points.get(0), method);
        PairedDraws last = cost(last(), method);
        String place = "for " + method.label()
                + Numbers.unbroken(" (" + Numbers.seconds(first.mean()) + " to " + Numbers.seconds(last.mean()) + ")");
        PairedDraws change = last.minus(first);
        Stream<ClaimCase> steps = IntStream.range(1, points.size()).mapToObj(n -> {
            PairedDraws step = cost(points.get(n), method).percentAbove(cost(points.get(n - 1), method));
            String where = "for " + method.label() + " in the step to "
                    + value(points.get(n).x());
            return falls ? ClaimCase.atMost(step, where, LEVEL_PERCENT) : ClaimCase.above(step, where, -LEVEL_PERCENT);
        });
        return Stream.concat(
                Stream.of(falls ? ClaimCase.below(change, place, 0) : ClaimCase.above(change, place, 0)),
                steps.filter(step -> step.verdict() == ClaimVerdict.FAILS));
    }

    private CheckedClaim costLevelsOff() {
        List<Double> values = figure.sweep().values();
        int middle = values.size() / 2;
        return claim(
                "The rise levels off",
                "From " + value(values.get(middle)) + " to the last value, the cost changes by at most " + LEVEL_PERCENT
                        + "%." + ONLY_CURVES,
                curves(),
                () -> curves().stream()
                        .map(method -> ClaimCase.between(
                                cost(last(), method).percentAbove(cost(points.get(middle), method)),
                                "for " + method.label(),
                                -LEVEL_PERCENT,
                                LEVEL_PERCENT)));
    }

    private CheckedClaim constraintsCost() {
        return claim(
                "Constraints raise the cost",
                "At every value, the same draws cost more with the constraints than without them." + ONLY_CURVES,
                curves(),
                () -> curves().stream()
                        .flatMap(method -> IntStream.range(0, points.size())
                                .mapToObj(n -> ClaimCase.above(
                                        cost(points.get(n), method)
                                                .minus(cost(
                                                        figure.results()
                                                                .get(1)
                                                                .points()
                                                                .get(n),
                                                        method)),
                                        "for " + method.label() + " " + at(points.get(n)),
                                        0))));
    }

    private CheckedClaim randomStartDoubles() {
        return claim(
                "A random start more than doubles the iterations",
                "At every value, Random-NE's iterations minus twice MCAP-NE's are above 0.",
                EQUILIBRIA,
                () -> points.stream().map(point -> {
                    PairedDraws random = iterations(point, Method.RANDOM_NE);
                    PairedDraws mcap = iterations(point, Method.MCAP_NE);
                    return ClaimCase.above(
                            random.with(mcap, "", (many, few) -> many - 2 * few),
                            at(point) + " (" + Numbers.readable(random.mean()) + " against "
                                    + Numbers.readable(mcap.mean()) + ")",
                            0);
                }));
    }

    private CheckedClaim iterationsRise() {
        return claim(
                "More users noticeably add iterations",
                "From the first value to the last, the iterations rise by over " + NOTICEABLE_ITERATIONS + ".",
                among(EQUILIBRIA),
                () -> among(EQUILIBRIA).stream()
                        .map(method -> ClaimCase.above(
                                iterations(last(), method).minus(iterations(points.get(0), method)),
                                "for " + method.label(),
                                NOTICEABLE_ITERATIONS)));
    }

    /** Each value is compared with the one that is nearest to the paper's default. */
    private CheckedClaim iterationsStay() {
        boolean caps = variable.equals(SweepVariable.CAPS);
        double usual = variable.parameter().map(Parameter::defaultValue).orElse((double) TableTwo.CAPS);
        List<Double> values = figure.sweep().values();
        double base = Collections.min(values, Comparator.comparingDouble(x -> Math.abs(x - usual)));
        return claim(
                caps
                        ? "More CAPs add no noticeable iterations"
                        : variable.label() + " has no noticeable effect on the iterations",
                "Between " + value(base) + " and any other value, "
                        + (caps
                                ? "the further CAPs add at most " + Numbers.count(NOTICEABLE_ITERATIONS, "iteration")
                                : "the iterations differ by at most " + NOTICEABLE_ITERATIONS)
                        + ".",
                among(EQUILIBRIA),
                () -> among(EQUILIBRIA).stream()
                        .flatMap(method -> points.stream()
                                .filter(point -> point.x() != base)
                                .map(point -> {
                                    PairedDraws here = iterations(point, method);
                                    PairedDraws there = iterations(points.get(values.indexOf(base)), method);
                                    String place = "for " + method.label() + " " + at(point);
                                    return caps
                                            ? ClaimCase.atMost(
                                                    point.x() > base ? here.minus(there) : there.minus(here),
                                                    place,
                                                    NOTICEABLE_ITERATIONS)
                                            : ClaimCase.between(
                                                    here.minus(there),
                                                    place,
                                                    -NOTICEABLE_ITERATIONS,
                                                    NOTICEABLE_ITERATIONS);
                                })));
    }

    /** Tests a claim. The cases are computed only if the run has the needed methods and all its points. */
    private CheckedClaim claim(String statement, String rule, List<Method> needed, Supplier<Stream<ClaimCase>> cases) {
        String missing = needed.stream()
                .filter(method -> !hasRun(method))
                .map(Method::label)
                .collect(Collectors.joining(" and "));
        if (!missing.isEmpty()) {
            return CheckedClaim.untested(statement, rule, "This run leaves out " + missing + ".");
        }
        if (!figure.isComplete()) {
            return CheckedClaim.untested(statement, rule, "Not every point of this figure is finished.");
        }
        return CheckedClaim.decided(statement, rule, cases.get().toList());
    }

    private List<Method> curves() {
        return among(CURVES);
    }

    /**
     * The methods in this list that have run. If none has, it returns all of them, so that they are reported missing.
     */
    private List<Method> among(List<Method> methods) {
        List<Method> present = methods.stream().filter(this::hasRun).toList();
        return present.isEmpty() ? methods : present;
    }

    private boolean hasRun(Method method) {
        return figure.sweep().options().methods().contains(method);
    }

    private SweepPoint last() {
        return points.get(points.size() - 1);
    }

    private String at(SweepPoint point) {
        return "at " + value(point.x());
    }

    private String value(double x) {
        return variable.describe(x).replace(' ', '\u00a0');
    }

    private static PairedDraws cost(SweepPoint point, Method method) {
        return PairedDraws.of(point, method, Metric.COST);
    }

    private static PairedDraws iterations(SweepPoint point, Method method) {
        return PairedDraws.of(point, method, Metric.ITERATIONS);
    }
}
