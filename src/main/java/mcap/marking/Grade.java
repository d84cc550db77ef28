package mcap.marking;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mcap.exercise.ForbiddenChange;
import mcap.exercise.GoalResult;
import mcap.exercise.Mark;
import mcap.io.scenario.ScenarioJson;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.text.InputException;

/**
 * One file's mark.
 *
 * @param mark missing where the file could not be read
 * @param content missing where the file is no scenario
 * @param failure what kept it from being read or from being marked to the end; otherwise empty
 */
public record Grade(HandedInFile file, Optional<Mark> mark, Optional<Submitted> content, String failure) {
    private static final String OTHER_EXERCISE = "This is for another exercise";
    private static final int ALL_DIGITS = 17;

    /**
     * The little that is kept of a scenario, so that a class of large ones fits in memory.
     *
     * @param game equal for two scenarios that differ at most in name and notes
     * @param answer the written answer
     * @param otherTitle the title of the exercise that the file names, if that is another one; otherwise empty
     * @param otherVersion how the file's copy of this exercise differs from the teacher's, as in "another scenario"; otherwise empty
     */
    public record Submitted(UUID game, MoveRule moves, String answer, String otherTitle, String otherVersion) {}

    static Grade unread(HandedInFile file, String failure) {
        return new Grade(file, Optional.empty(), Optional.empty(), failure);
    }

    public boolean isPassed() {
        return mark.filter(Mark::isPassed).isPresent();
    }

    /** The exercise that a file names may explain a failure, and never causes one. */
    public boolean isForOther() {
        return !isPassed()
                && content.filter(known -> !known.otherTitle().isEmpty()).isPresent();
    }

    /** Everything that stands between the file and a pass, in the names that a lesson file uses. */
    public String reasonInKeys() {
        return isForOther()
                ? OTHER_EXERCISE
                : reason(
                        ForbiddenChange::inKeys,
                        UnaryOperator.identity(),
                        result -> result.goal().text()
                                + (result.verdict() == GoalResult.Verdict.UNSETTLED
                                        ? " is not settled by the bounds"
                                        : " is not met")
                                + ": it is " + result.valueText());
    }

    public String reasonInWords() {
        if (isForOther()) {
            return OTHER_EXERCISE + ": “" + content.orElseThrow().otherTitle() + "”";
        }
        String version = content.map(Submitted::otherVersion)
                .filter(how -> !how.isEmpty() && !isPassed())
                .map(how -> "This is for a version of the exercise with " + how + "; ")
                .orElse("");
        return version
                + reason(ForbiddenChange::inWords, Grade::capitalised, result -> {
                    String label = result.goal().measure().label(moves());
                    return result.goal().words(moves()).replace(label + ":", label + " must be")
                            + (result.verdict() == GoalResult.Verdict.UNSETTLED
                                    ? ", and the game is too large to tell: it is "
                                    : ", but is ")
                            + result.valueText();
                });
    }

    /** The values of the goals that are met, since the reason has those of the others. */
    public List<String> goalsMet() {
        return mark.stream()
                .flatMap(known -> known.results().stream())
                .filter(result -> result.verdict() == GoalResult.Verdict.MET)
                .map(result -> result.words(moves()))
                .toList();
    }

    /** The scenario that was marked, or an {@link InputException} if the file no longer holds it. */
    public Scenario readAgain() {
        try (HandedInReader reader = new HandedInReader()) {
            Scenario scenario = ScenarioJson.parse(reader.read(file));
            if (!content.map(Submitted::game).equals(Optional.of(Grader.gameOf(scenario)))) {
                throw new InputException("the file has changed since it was marked");
            }
            return scenario;
        }
    }

    String value(int goal) {
        return mark.flatMap(known -> known.results().get(goal).value())
                .map(value -> value.text(ALL_DIGITS))
                .orElse("");
    }

    /** With the digits that the window shows. */
    String roundedValue(int goal) {
        return mark.map(known -> known.results().get(goal).numberText()).orElse("");
    }

    /** A message that begins with a name or a key, such as u1 or users[0], stays as it is. */
    private static String capitalised(String message) {
        return message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
    }

    private MoveRule moves() {
        return content.map(Submitted::moves).orElse(MoveRule.PAPER);
    }

    /** What leaves several goals without a value is said once. */
    private String reason(
            Function<ForbiddenChange, String> forbidden,
            UnaryOperator<String> failed,
            Function<GoalResult, String> shortfall) {
        Set<String> reasons = new LinkedHashSet<>();
        mark.ifPresent(known -> {
            known.forbiddenChanges().forEach(change -> reasons.add(forbidden.apply(change)));
            known.results().stream()
                    .filter(result -> result.verdict() != GoalResult.Verdict.MET)
                    .forEach(result -> reasons.add(
                            result.value().isEmpty() ? failed.apply(result.failure()) : shortfall.apply(result)));
        });
        reasons.add(failed.apply(failure));
        reasons.removeIf(String::isEmpty);
        return String.join("; ", reasons).replaceAll("\\p{Cc}+", " ");
    }
}
