package mcap.ui.explore;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.model.Scenario;
import mcap.ui.kit.Controls;
import mcap.ui.state.WindowState;

/** What stands beside the map before anything is solved: the scenario's notes, and the game in a few lines. */
final class Introduction extends StackPane {
    Introduction(WindowState state) {
        ObservableValue<Scenario> scenario = state.document().scenarioProperty();
        Label name = Controls.paragraph("", Styles.TITLE_3);
        name.textProperty().bind(scenario.map(now -> now.name().isBlank() ? "Untitled" : now.name()));
        Label notes = Controls.paragraph("");
        notes.textProperty().bind(scenario.map(Scenario::notes));
        Button solve = Controls.styled(
                Controls.button("solve-first", "Solve and watch", "Run the chosen method (Ctrl+Enter)", state::solve),
                Styles.ACCENT);
        solve.disableProperty().bind(state.noUsers());
        VBox page = Controls.column(
                name,
                Controls.shownWhen(notes, scenario.map(now -> !now.notes().isBlank())),
                solve,
                Controls.label("The game", "panel-title", "section"),
                Controls.paragraph(
                        "Each user (a circle) has one task. It can run on the user's own device, at a computing access point (a CAP, a square), or in the cloud behind a CAP.",
                        Styles.TEXT_MUTED),
                Controls.paragraph(
                        "Offloading saves energy, but users of one CAP share its bandwidth and processor, and everybody waits until the slowest task is done.",
                        Styles.TEXT_MUTED),
                Controls.paragraph("own cost = α × own energy + round time", "formula"),
                Controls.paragraph(
                        "That wait is the round time, and α is how much a user minds energy. Each cares only about its own cost. Where does that lead?",
                        Styles.TEXT_MUTED));
        getChildren().add(Controls.scrolling(Controls.styled(page, "page")));
    }
}
