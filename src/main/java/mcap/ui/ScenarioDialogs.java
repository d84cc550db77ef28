package mcap.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import mcap.model.Limits;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.text.Numbers;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Form;
import mcap.ui.kit.UiContext;

/** The dialogs that make or describe a scenario. */
final class ScenarioDialogs {
    private ScenarioDialogs() {}

    static Optional<Scenario> drawFromTableTwo(UiContext context) {
        Form form = new Form();
        form.getChildren()
                .add(
                        0,
                        Controls.paragraph(
                                "Tasks and channels are drawn at random from the ranges in Table II of the paper, its list of settings. The channels are pinned: they keep their values wherever you drag a user.",
                                Styles.TEXT_MUTED));
        TextField users = form.field(
                "draw-users",
                "Users",
                String.valueOf(TableTwo.USERS),
                text -> Numbers.parseWhole(text, 1, Limits.USERS));
        TextField caps = form.field(
                "draw-caps", "CAPs", String.valueOf(TableTwo.CAPS), text -> Numbers.parseWhole(text, 0, Limits.CAPS));
        TextField seed = form.field(
                "draw-seed", "Seed", String.valueOf(context.state().scenario().seed()), Numbers::parseWhole);
        CheckBox placement = form.add(
                "",
                Controls.check(
                        "draw-placement",
                        "Placement constraints",
                        "Each user may not use one CAP, or may use all, at random"));
        if (!context.dialogs().confirm("New random scenario", "Draw", form)) {
            return Optional.empty();
        }
        return Optional.of(TableTwo.draw(
                (int) Numbers.parseWhole(users.getText()),
                (int) Numbers.parseWhole(caps.getText()),
                placement.isSelected(),
                Numbers.parseWhole(seed.getText()),
                0));
    }

    static void editNotes(UiContext context) {
        Scenario scenario = context.state().scenario();
        Form form = new Form();
        TextField name = form.add("Name", ClipboardText.field(scenario.name()));
        TextArea notes = form.add("Notes", ClipboardText.area(scenario.notes()));
        name.setId("scenario-name");
        notes.setWrapText(true);
        notes.setPrefColumnCount(20);
        if (context.dialogs().confirm("Name and notes", "Apply", form)) {
            context.state().document().edit(now -> now.withText(name.getText(), notes.getText()));
        }
    }
}
