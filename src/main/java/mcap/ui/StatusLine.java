package mcap.ui;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.state.Job;
import mcap.ui.state.WindowState;
import org.controlsfx.control.StatusBar;

/** What is being worked on, with its progress and Cancel; otherwise the size of the scenario. */
final class StatusLine extends StatusBar {
    StatusLine(WindowState state, ObservableValue<String> documentName, ObservableValue<Boolean> modified) {
        ObservableValue<Optional<Job>> busy = state.jobs().busyProperty();
        ObservableValue<Job> job = busy.map(running -> running.orElse(null));
        ProgressBar bar = Controls.styled(new ProgressBar(), Styles.SMALL);

        bar.progressProperty().bind(job.flatMap(Job::progressProperty).orElse(0.0));

        bar.setPrefWidth(160);
        Button cancel = Controls.button(
                "cancel",
                "Cancel",
                "Stop this work (Ctrl+.)",
                () -> busy.getValue().ifPresent(Job::cancel));
        Label size = Controls.label("");
        size.textProperty()
                .bind(state.document()
                        .scenarioProperty()
                        .map(scenario -> Numbers.count(scenario.users().size(), "user") + " · "
                                + Numbers.count(scenario.caps().size(), "CAP")));
        ObservableValue<String> status = job.flatMap(Job::statusProperty);
        Controls.follow(
                () -> setText(Objects.requireNonNullElse(
                        status.getValue(), documentName.getValue() + (modified.getValue() ? " · not saved" : ""))),
                status,
                documentName,
                modified);
        getRightItems()
                .addAll(
                        Controls.shownWhen(bar, bar.progressProperty().greaterThan(0)),
                        Controls.shownWhen(cancel, busy.map(Optional::isPresent)),
                        size);
    }
}
