package mcap.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mcap.io.scenario.ScenarioJson;
import mcap.text.Numbers;
import mcap.ui.PasteBenchmark;

/**
 * Runs the benchmark: {@code mvn -q -Pbenchmark}. With {@code -Dbenchmark="…"} it runs only the named sections, scenario
 * files, and folders of SDPA files. A new section is one more line in {@link #SECTIONS}.
 */
public final class Benchmarks {
    private static final List<Section> SECTIONS = List.of(
            new Section("small", "Warm timings, by JMH", SolverBenchmarks::small),
            new Section("quality", "Mean cost above the optimum, 10 users and 2 CAPs", SolverBenchmarks::quality),
            new Section("search", "The exact search", SolverBenchmarks::search),
            new Section("equilibria", "All equilibria, by the clock on all cores", StudyBenchmarks::equilibria),
            new Section("figures", "The paper's ten figures, by the clock on all cores", StudyBenchmarks::figures),
            new Section("export", "Exports of a run, by the clock on all cores", StudyBenchmarks::export),
            new Section("crowd", "Best responses of a crowd at 2 CAPs", SolverBenchmarks::crowd),
            new Section("live", "A drag with Live on", SolverBenchmarks::liveCity),
            new Section("growth", "Growth at one density, 10 users to a CAP", SolverBenchmarks::growth),
            new Section("limits", "10,000 users and 5,000 CAPs", SolverBenchmarks::limits),
            new Section("paste", "Pasting into the Users table", Benchmarks::paste),
            new Section("startup", "Start-up of the self-contained app", StartupBenchmark::run));

    @FunctionalInterface
    private interface Work {
        void run() throws Exception;
    }

    private record Section(String name, String title, Work work) {}

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<Section> chosen = arguments.length == 0
                ? SECTIONS
                : Arrays.stream(arguments).map(Benchmarks::section).toList();
        Runtime runtime = Runtime.getRuntime();
        Report.heading("Java " + Runtime.version() + ", " + Numbers.count(runtime.availableProcessors(), "core")
                + ", a heap of " + (runtime.maxMemory() >> 20) + " MB");
        for (Section section : chosen) {
            Report.heading(section.title());
            section.work().run();
        }
    }

    private static void paste() throws Exception {
        List<Double> millis = PasteBenchmark.millis(3000, 4);
        Report.line("3,000 new rows, first paste", "%.0f ms", millis.get(0));
        Report.line(
                "3,000 new rows, median of three more",
                "%.0f ms",
                millis.stream().skip(1).sorted().toList().get(1));
    }

    private static Section section(String word) {
        return SECTIONS.stream()
                .filter(section -> section.name().equals(word))
                .findFirst()
                .orElseGet(() -> sectionFor(Path.of(word)));
    }

    private static Section sectionFor(Path path) {
        if (!Files.exists(path)) {
            throw new IllegalArgumentException(path + " is neither a file nor one of "
                    + SECTIONS.stream().map(Section::name).toList());
        }
        Work work = Files.isDirectory(path)
                ? () -> SdplibRunner.run(path)
                : () -> SolverBenchmarks.ownScenario(ScenarioJson.read(path));
        return new Section(path.toString(), path.getFileName().toString(), work);
    }
}
