package mcap.ui.programs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import mcap.external.ExternalMethod;
import mcap.external.ProgramReport;
import mcap.solve.methods.Method;
import mcap.study.SweepOptions;
import mcap.ui.kit.Controls;
import mcap.ui.state.Job;
import mcap.ui.state.Programs;
import mcap.ui.state.WindowState;

/** For an experiment: a check box for each program that was added in Compare, and what they reported in its last run. */
public final class ProgramChoice {
    private final Programs programs;
    private final Map<Programs.Program, Entry> entries = new ConcurrentHashMap<>();
    private final VBox boxes = Controls.column();
    private final VBox reports = Controls.column();

    private record Entry(CheckBox box, ExternalMethod external) {}

    public ProgramChoice(WindowState state, String id) {
        programs = state.solving().programs();
        programs.allProperty()
                .subscribe(all -> boxes.getChildren()
                        .setAll(all.stream()
                                .map(program -> entries.computeIfAbsent(program, added -> entry(added, id))
                                        .box())
                                .toList()));
        Controls.shownWhen(boxes, Bindings.isNotEmpty(boxes.getChildren()));
        Controls.shownWhen(reports, Bindings.isNotEmpty(reports.getChildren()));
    }

    private static Entry entry(Programs.Program program, String id) {
        CheckBox box = Controls.check(
                id + "-program-" + program.number(),
                "Include " + program.name(),
                "Your program, started afresh for each run");
        box.setMnemonicParsing(false);
        box.setMinWidth(0);
        return new Entry(
                box, new ExternalMethod(program.command(), program.number(), ExternalMethod::roundOfExperiment));
    }

    public Node boxes() {
        return boxes;
    }

    public Node reports() {
        return reports;
    }

    /** These options with the programs that are ticked. */
    public SweepOptions addedTo(SweepOptions options) {
        Stream<Method> ticked = programs.all().stream()
                .map(entries::get)
                .filter(entry -> entry.box().isSelected())
                .map(entry -> entry.external().method());
        return options.withMethods(
                Stream.concat(options.methods().stream(), ticked).toList());
    }

    /** Runs an experiment on the job's thread. However it ends, the programs that it started are ended, and their reports shown. */
    public <T> T around(Job.Task task, Supplier<T> experiment) {
        task.deliver(reports.getChildren()::clear);
        try {
            return experiment.get();
        } finally {
            List<ProgramReport> told = entries.values().stream()
                    .map(Entry::external)
                    .sorted(Comparator.comparing(ExternalMethod::method))
                    .map(external -> external.finish(task))
                    .filter(report -> !report.lines("").isEmpty())
                    .sorted(Comparator.comparing(report -> report.problem().isEmpty()))
                    .toList();
            task.deliver(() -> {
                told.forEach(this::show);
                if (told.stream().anyMatch(report -> report.problem().isPresent())) {
                    scrollToReports();
                }
            });
        }
    }

    private void show(ProgramReport report) {
        ProgramOutput output = new ProgramOutput();
        reports.getChildren().add(output);
        output.show(Optional.of(report));
    }

    /** In a low window they lie below the edge, where a failure would not be seen. */
    private void scrollToReports() {
        for (Node parent = reports; parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrollPane pane) {
                pane.applyCss();
                pane.layout();
                double visible = pane.getViewportBounds().getHeight();
                double hidden = pane.getContent().getLayoutBounds().getHeight() - visible;
                double top = pane.getContent()
                        .sceneToLocal(reports.localToScene(0, 0))
                        .getY();
                pane.setVvalue(hidden > 0 ? Math.max(0, top - visible / 2) / hidden : 0);
                return;
            }
        }
    }
}
