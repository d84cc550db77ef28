package mcap.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mcap.model.MoveRule;
import mcap.solve.methods.Method;
import mcap.text.InputException;

/**
 * One metric of one sweep, or of a constrained sweep and a free one, as far as they are finished.
 *
 * @param name the name of its files
 * @param inPaper whether it is one of {@link PaperFigures}
 */
public record Figure(String name, String title, Metric metric, List<SweepResult> results, boolean inPaper) {
    /** One line. The variant is "constrained" or "free" where a figure has both, and otherwise empty. */
    public record Series(Method method, MoveRule moves, String variant, List<Mean> means) {
        public boolean isFree() {
            return variant.equals("free");
        }

        /** The name in a CSV file. */
        public String key() {
            return method.key() + (variant.isEmpty() ? "" : "/" + variant);
        }

        /** The name for people; a search that was never proven is not called optimal. */
        public String label() {
            return methodLabel() + (variant.isEmpty() ? "" : ", " + variant);
        }

        public String methodLabel() {
            boolean unproven =
                    method.isExactSearch() && !means.isEmpty() && means.stream().allMatch(mean -> mean.unproven() > 0);
            return (unproven ? method.unprovenLabel() : method.label(moves));
        }
    }

    /** One point of a line, with the number of its rounds that depend on an unproven optimum. */
    public record Mean(SweepPoint point, Method method, MeanEstimate estimate, int unproven) {}

    public Figure {
        results = List.copyOf(results);
        if (metric.among(results.get(0).sweep().options().methods()).isEmpty()) {
            throw new InputException(
                    metric == Metric.GAP
                            ? "the gap needs optimal and another method among the methods"
                            : (metric == Metric.ITERATIONS ? "iterations need" : metric.key() + " needs")
                                    + " mcap-ne, random-ne or tight-ne among the methods");
        }
    }

    /** A figure that is still to be run. */
    public static Figure of(Sweep sweep, Metric metric) {
        return of(SweepResult.empty(sweep), metric);
    }

    /** Every metric is measured in every run, so a result can be shown by any of them. */
    public static Figure of(SweepResult result, Metric metric) {
        SweepVariable variable = result.sweep().variable();
        return new Figure(
                metric.key() + "-vs-" + variable.key().replace('.', '-'),
                metric.label() + " against " + variable.noun(),
                metric,
                List.of(result),
                false);
    }

    /** The first sweep; a second differs from it only in having no placement constraints. */
    public Sweep sweep() {
        return results.get(0).sweep();
    }

    public boolean isComplete() {
        return results.stream().allMatch(SweepResult::isComplete);
    }

    public boolean isEmpty() {
        return results.stream()
                .flatMap(result -> result.points().stream())
                .flatMap(point -> point.rounds().stream())
                .noneMatch(RoundMetrics::hasAnswer);
    }

    public List<Series> series() {
        List<Series> series = new ArrayList<>();
        for (Method method : metric.among(sweep().options().methods())) {
            for (int n = 0; n < results.size(); n++) {
                List<Mean> means = results.get(n).points().stream()
                        .flatMap(point -> point.estimate(method, metric).stream()
                                .map(estimate -> new Mean(point, method, estimate, point.unproven(method, metric))))
                        .toList();
                series.add(new Series(
                        method,
                        sweep().options().moves(),
                        results.size() == 1 ? "" : n == 0 ? "constrained" : "free",
                        means));
            }
        }
        return series;
    }

    /** What the constraints add, round by round, at the values where both sweeps are finished. */
    public List<Series> differences() {
        List<Series> series = new ArrayList<>();
        for (Method method : metric.among(sweep().options().methods())) {
            List<Mean> means = new ArrayList<>();
            for (SweepPoint point : results.get(0).points()) {
                results.get(1).points().stream()
                        .filter(free -> free.x() == point.x())
                        .forEach(free -> point.excessOver(free, method, metric)
                                .ifPresent(estimate -> means.add(new Mean(
                                        point,
                                        method,
                                        estimate,
                                        Math.max(point.unproven(method, metric), free.unproven(method, metric))))));
            }
            series.add(new Series(method, sweep().options().moves(), "", means));
        }
        return series;
    }

    /** One reason for each method that had no answer in some round. */
    public Map<Method, String> failures() {
        Map<Method, String> reasons = new TreeMap<>();
        results.stream()
                .flatMap(result -> result.points().stream())
                .flatMap(point -> point.rounds().stream())
                .forEach(round -> round.failures().forEach(reasons::putIfAbsent));
        return reasons;
    }

    Figure withResults(List<SweepResult> newResults) {
        return new Figure(name, title, metric, newResults, inPaper);
    }
}
