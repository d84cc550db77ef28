package mcap.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mcap.model.Limits;
import mcap.model.Parameter;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;

class FileFormatDocTest {
    private static String row(Parameter parameter) {
        String range = switch (parameter.range()) {
            case POSITIVE -> "positive";
            case NOT_NEGATIVE -> "0 or more";
            case DECIBELS, METRES -> "any sign";
        };
        String fallback = parameter.isDerived() ? "derived" : Numbers.exact(parameter.defaultValue());
        return "| "
                + String.join(
                        " | ",
                        parameter.scope().key(),
                        "`" + parameter.key() + "`",
                        parameter.unit(),
                        fallback,
                        range,
                        parameter.help())
                + " |";
    }

    @Test
    void thePageListsEveryParameterAsItIs() throws IOException {
        assertThat(Files.readAllLines(Path.of("docs/file-format.md")))
                .containsSequence(Arrays.stream(Parameter.values())
                        .map(FileFormatDocTest::row)
                        .toList());
    }

    @Test
    void thePageGivesTheLimitsAndAnExampleThatLoads() throws IOException {
        String page = Files.readString(Path.of("docs/file-format.md"));
        for (int limit : List.of(
                Limits.USERS, Limits.CAPS, Limits.LINKS, Limits.DRAWN_LINKS, Limits.TRIALS, Limits.NAME_LENGTH)) {
            assertThat(page).contains(String.format(Locale.ROOT, "| %,d ", limit));
        }
        assertThat(ScenarioJson.parse(page.split("```(json)?")[1]).users()).hasSize(2);
    }
}
