package mcap.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.function.IntConsumer;
import javafx.scene.control.TextField;
import mcap.importing.ImportControl;
import mcap.model.CapPlacement;
import mcap.model.Limits;
import mcap.model.Scenario;
import mcap.model.UserScatter;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Form;
import mcap.ui.kit.UiContext;

/** The dialogs that add many users or CAPs to the open scenario, as one edit. */
public final class FillDialogs {
    static final int USERS = 40;
    static final int CAPS = 3;
    static final String SCATTER_HELP =
            "Each new user is put at random within range of a CAP, and gets a task from the paper's Table II.";
    static final String PLACE_HELP =
            "The new CAPs are put where they bring the most users into range, and then as near to them as they can be.";

    @FunctionalInterface
    private interface Addition {
        Scenario add(Scenario scenario, int count, long seed);
    }

    private FillDialogs() {}

    /** Tells whether users were added. */
    public static boolean scatterUsers(UiContext context) {
        Scenario now = context.state().scenario();
        return ask(
                context,
                ImportControl.SCATTER_USERS,
                SCATTER_HELP,
                "Users",
                USERS,
                count -> UserScatter.check(now, count),
                UserScatter::add);
    }

    /** Tells whether CAPs were added. */
    public static boolean placeCaps(UiContext context) {
        Scenario now = context.state().scenario();
        return ask(
                context,
                ImportControl.PLACE_CAPS,
                PLACE_HELP,
                "CAPs",
                CAPS,
                count -> CapPlacement.check(now, count),
                CapPlacement::add);
    }

    private static boolean ask(
            UiContext context,
            ImportControl deed,
            String help,
            String what,
            int usual,
            IntConsumer check,
            Addition addition) {
        Form form = new Form();
        form.getChildren().add(0, Controls.paragraph(help, Styles.TEXT_MUTED));
        TextField count = form.field(
                "fill-count",
                what,
                String.valueOf(usual),
                text -> check.accept(Numbers.parseWhole(text, 1, Limits.USERS)));
        TextField seed = form.field(
                "fill-seed", "Seed", String.valueOf(context.state().scenario().seed()), Numbers::parseWhole);
        boolean confirmed = context.dialogs().confirm(deed.label(), "Add", form);
        if (confirmed) {
            context.state()
                    .document()
                    .edit(now -> addition.add(
                            now, (int) Numbers.parseWhole(count.getText()), Numbers.parseWhole(seed.getText())));
        }
        return confirmed;
    }
}
