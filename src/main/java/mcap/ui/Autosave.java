package mcap.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import mcap.io.settings.Recovery;
import mcap.io.settings.UnsavedWork;
import mcap.model.Scenario;
import mcap.text.Numbers;
import mcap.ui.kit.Dialogs;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;

/** Keeps unsaved work on disk as it changes, and offers back what a killed process left. */
final class Autosave {
    private static final ButtonType RESTORE = new ButtonType("Restore", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.LEFT);
    private static final ButtonType LATER = new ButtonType("Ask next time", ButtonBar.ButtonData.CANCEL_CLOSE);

    private final Recovery recovery;
    private final Dialogs dialogs;
    private final Supplier<Optional<UnsavedWork>> work;
    private final PauseTransition delay = new PauseTransition(javafx.util.Duration.millis(400));
    private final Executor disk = Job.worker();
    private boolean warned;

    Autosave(Path appFolder, UiContext context, Supplier<Optional<UnsavedWork>> work) {
        recovery = new Recovery(appFolder);
        dialogs = context.dialogs();
        this.work = work;
        delay.setOnFinished(event -> keep());
        // Playing a running transition does not restart it, so a long drag is kept too.
        context.state().document().scenarioProperty().subscribe((was, now) -> delay.play());
        context.state().document().modifiedProperty().subscribe((was, now) -> delay.play());
        // Work that was given up for another document goes at once.
        context.state().document().onLoad(this::keep);
    }

    void keep() {
        Optional<UnsavedWork> now = work.get();
        disk.execute(() -> {
            try {
                if (now.isPresent()) {
                    recovery.keep(now.get());
                } else {
                    recovery.clear();
                }
            } catch (IOException failure) {
                Platform.runLater(() -> warn(failure));
            }
        });
    }

    /** Asks about each orphan until one is restored. */
    Optional<UnsavedWork> offerBack() {
        try {
            List<Recovery.Orphan> orphans = recovery.orphans();
            recovery.damaged()
                    .forEach(file -> dialogs.notice("Some unsaved work could not be read. It is kept as " + file));
            for (Recovery.Orphan orphan : orphans) {
                ButtonType answer = dialogs.ask("Restore unsaved work?", describe(orphan), RESTORE, DISCARD, LATER);
                if (answer.equals(RESTORE)) {
                    return Optional.of(recovery.restore(orphan));
                }
                if (answer.equals(DISCARD)) {
                    recovery.discard(orphan);
                }
            }
        } catch (IOException failure) {
            dialogs.error("The unsaved work stays where it is", String.valueOf(failure.getMessage()));
        }
        return Optional.empty();
    }

    /** The window closes with the user's consent, so there is nothing to recover. */
    void close() {
        delay.stop();
        try {
            recovery.clearAndClose();
        } catch (IOException failure) {
            warn(failure);
        }
    }

    private void warn(IOException failure) {
        if (!warned) {
            warned = true;
            dialogs.notice("Unsaved work would not survive a crash: " + failure.getMessage());
        }
    }

    private static String describe(Recovery.Orphan orphan) {
        Scenario scenario = orphan.work().scenario();
        String time = java.time.format.DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH)
                .withZone(ZoneId.systemDefault())
                .format(orphan.time());
        return "The app was stopped with unsaved changes to “"
                + FileCommands.nameOf(scenario, orphan.work().file()) + "” ("
                + Numbers.count(scenario.users().size(), "user") + ", "
                + Numbers.count(scenario.caps().size(), "CAP") + "), last changed on " + time + ".";
    }
}
