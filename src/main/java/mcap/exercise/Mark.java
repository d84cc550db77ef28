package mcap.exercise;

import java.util.List;

/** How a scenario does in an exercise, with a result for each goal in the exercise's order. */
public record Mark(List<GoalResult> results, List<ForbiddenChange> forbiddenChanges) {
    public Mark {
        results = List.copyOf(results);
        forbiddenChanges = List.copyOf(forbiddenChanges);
    }

    public boolean isPassed() {
        return forbiddenChanges.isEmpty()
                && results.stream().allMatch(result -> result.verdict() == GoalResult.Verdict.MET);
    }

    public boolean isComplete() {
        return results.stream().noneMatch(result -> result.verdict() == GoalResult.Verdict.PENDING);
    }
}
