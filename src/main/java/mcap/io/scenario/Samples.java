package mcap.io.scenario;

import java.util.List;
import mcap.io.Resources;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;

/** The scenarios that come with the app. */
public final class Samples {
    /** The files of {@code sample-scenarios}, without their ending. The app opens on the first. */
    public static final List<String> NAMES = List.of(
            "first-minute",
            "paper-defaults",
            "placement-constraints",
            "cheap-cloud",
            "congested-cap",
            "bad-equilibrium",
            "dilemma",
            "all-at-once",
            "second-cap");

    private Samples() {}

    public static Scenario opening() {
        return load(NAMES.get(0));
    }

    public static Scenario load(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("there is no sample " + Numbers.quote(name) + Spelling.hint(name, NAMES));
        }
        return ScenarioJson.parse(Resources.text("samples/" + name + ".json"));
    }
}
