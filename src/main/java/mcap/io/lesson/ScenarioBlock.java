package mcap.io.lesson;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.text.InputException;

/**
 * The fenced block marked {@code scenario}, in which a lesson of one file holds its scenario.
 *
 * @param opening the index of the line with the opening fence
 * @param closing the index of the line with the closing fence
 */
record ScenarioBlock(int opening, int closing) {
    private static final Pattern OPENING = Pattern.compile("(?i)(`{3,}+|~{3,}+)\\h*+scenario");

    /** The first such block from this line on, among lines that have no spaces at their ends. */
    static Optional<ScenarioBlock> find(List<String> lines, int from) {
        for (int opening = from; opening < lines.size(); opening++) {
            Matcher found = OPENING.matcher(lines.get(opening));
            if (found.matches()) {
                String fence = found.group(1);
                for (int closing = opening + 1; closing < lines.size(); closing++) {
                    if (lines.get(closing).startsWith(fence)) {
                        return Optional.of(new ScenarioBlock(opening, closing));
                    }
                }
                throw new InputException("line " + (opening + 1) + ": the scenario's block needs a closing line of "
                        + fence.substring(0, 3));
            }
        }
        return Optional.empty();
    }

    static String format(Scenario scenario) {
        return "```scenario\n" + ScenarioJson.format(scenario) + "```\n";
    }

    /** Text that was copied from a web page may have no-break spaces between its values. Inside a name they stay. */
    Scenario read(List<String> lines) {
        // The empty lines make an error count the lines of the whole lesson.
        String json = "\n".repeat(opening + 1) + String.join("\n", lines.subList(opening + 1, closing));
        try {
            return ScenarioJson.parse(json);
        } catch (InputException asTyped) {
            try {
                return ScenarioJson.parse(json.replace('\u00a0', ' '));
            } catch (InputException problem) {
                throw problem.at("the scenario from line " + (opening + 1));
            }
        }
    }

    /** Empties the block's lines, so that the others keep their numbers. */
    void blankIn(List<String> lines) {
        Collections.fill(lines.subList(opening, closing + 1), "");
    }
}
