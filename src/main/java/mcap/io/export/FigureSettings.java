package mcap.io.export;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import mcap.io.Resources;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.solve.methods.Method;
import mcap.study.Figure;
import mcap.study.ScenarioSource;
import mcap.study.Sweep;
import mcap.study.SweepOptions;
import mcap.study.SweepValues;
import mcap.text.Numbers;

/**
 * The file beside an exported figure that holds the command to make it again. Users' scripts depend on its keys and on
 * the flags, so these must not change.
 */
public final class FigureSettings {
    private FigureSettings() {}

    /** {@code exportFlags} say how its files were written. */
    public static String json(Figure figure, String scenarioFile, List<String> exportFlags) {
        JsonObject settings = new JsonObject();
        settings.addProperty("title", figure.title());
        settings.addProperty("appVersion", Resources.version());
        settings.addProperty("seed", figure.sweep().options().seed());
        settings.addProperty("rounds", figure.sweep().options().rounds());
        settings.addProperty("complete", figure.isComplete());
        JsonArray arguments = new JsonArray();
        (figure.inPaper() ? List.of("figures") : sweepArguments(figure, scenarioFile)).forEach(arguments::add);
        sharedArguments(figure.sweep().options()).forEach(arguments::add);
        exportFlags.forEach(arguments::add);
        settings.add("arguments", arguments);
        // Only the programs' names are written, so that running the arguments in a stranger's file starts no program.
        JsonArray external = new JsonArray();
        figure.sweep().options().methods().stream()
                .filter(method -> !method.isBuiltIn())
                .map(Method::key)
                .forEach(external::add);
        if (!external.isEmpty()) {
            settings.add("external", external);
        }
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(settings) + "\n";
    }

    private static List<String> sweepArguments(Figure figure, String scenarioFile) {
        Sweep sweep = figure.sweep();
        List<String> words = new ArrayList<>(List.of("sweep"));
        if (sweep.source() instanceof ScenarioSource.Given given) {
            words.add("./" + scenarioFile);
            words.addAll(given.freshTasks() ? List.of("--fresh-tasks") : List.of());
        } else if (sweep.source() instanceof ScenarioSource.Drawn drawn) {
            words.addAll(List.of("--users=" + drawn.users(), "--caps=" + drawn.caps()));
            words.addAll(drawn.placement() ? List.of("--placement") : List.of());
        }
        words.add("--parameter="
                + sweep.variable()
                        .parameter()
                        .map(Parameter::qualifiedKey)
                        .orElse(sweep.variable().key()));
        words.add("--values=" + SweepValues.format(sweep.values()));
        words.addAll(sweep.logarithmic() ? List.of("--log") : List.of());
        MoveRule moves = sweep.options().moves();
        MoveRule saved = sweep.source() instanceof ScenarioSource.Given given
                ? given.scenario().moves()
                : MoveRule.PAPER;
        if (!moves.isPapers() || !saved.isPapers()) {
            words.add("--moves=" + moves.order().key());
        }
        if (moves.order() == MoveOrder.TOGETHER) {
            words.add("--move-chance=" + Numbers.exact(moves.chance()));
        }
        words.add("--metrics=" + figure.metric().key());
        return words;
    }

    private static List<String> sharedArguments(SweepOptions options) {
        List<String> words = new ArrayList<>(List.of(
                "--rounds=" + options.rounds(),
                "--seed=" + options.seed(),
                "--methods=" + options.methods().stream().map(Method::key).collect(Collectors.joining(",")),
                "--time-limit=" + Numbers.exact(options.timeLimit().toNanos() / 1e9)));
        options.fixed()
                .asMap()
                .forEach((parameter, value) ->
                        words.add("--set=" + parameter.qualifiedKey() + "=" + Numbers.exact(value)));
        return words;
    }
}
