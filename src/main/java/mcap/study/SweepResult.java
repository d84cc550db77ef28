package mcap.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The points of a sweep that are finished, in rising order. */
public record SweepResult(Sweep sweep, List<SweepPoint> points) {
    public SweepResult {
        points = points.stream()
                .sorted(Comparator.comparingDouble(SweepPoint::x))
                .toList();
    }

    public static SweepResult empty(Sweep sweep) {
        return new SweepResult(sweep, List.of());
    }

    public boolean isComplete() {
        return points.size() == sweep.values().size();
    }

    SweepResult plus(SweepPoint point) {
        return new SweepResult(
                sweep, Stream.concat(points.stream(), Stream.of(point)).toList());
    }
}
