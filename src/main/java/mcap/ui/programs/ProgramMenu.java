package mcap.ui.programs;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import mcap.external.ExampleProgram;
import mcap.external.ExternalCommand;
import mcap.external.Python;
import mcap.io.OperatingSystem;
import mcap.io.SafeFiles;
import mcap.text.InputException;
import mcap.ui.kit.Controls;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.Form;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;
import mcap.ui.state.Programs;

/** The one place in the window where a program is chosen. */
public final class ProgramMenu extends MenuButton {
    private static final FileChoosers.FileKind PYTHON = FileChoosers.FileKind.of("Python program", "py");

    private final UiContext context;
    private final Programs programs;
    private final Consumer<Programs.Program> whenAdded;
    private final Job search;
    private String typedName = "mine";
    private String typedCommand = "";

    public ProgramMenu(UiContext context, Consumer<Programs.Program> whenAdded) {
        super("Your program");
        this.context = context;
        this.whenAdded = whenAdded;
        programs = context.state().solving().programs();
        search = context.state().jobs().create();
        setId("program-menu");
        setMinWidth(USE_PREF_SIZE);
        setPopupSide(Side.TOP);
        getStyleClass().add(Styles.SMALL);
        Controls.explained(this, "Put an algorithm of your own beside these methods");
        getItems()
                .addAll(
                        Controls.item("Add a Python file…", this::addPythonFile),
                        Controls.item("Add a command…", this::addCommand),
                        new SeparatorMenuItem(),
                        Controls.item("Save the example…", this::saveExample));
    }

    private void addPythonFile() {
        context.choosers().open("Run a Python program as a method", PYTHON).ifPresent(file -> {
            // A file that is chosen again keeps its name.
            List<String> taken = programs.all().stream()
                    .filter(program -> !program.command()
                            .words()
                            .contains(file.toAbsolutePath().toString()))
                    .map(Programs.Program::name)
                    .toList();
            search.start("Looking for Python", task -> {
                try {
                    ExternalCommand command =
                            Python.commandFor(file, name -> taken.stream().anyMatch(name::equalsIgnoreCase), task);
                    task.deliver(() -> whenAdded.accept(programs.add(command)));
                } catch (InputException missing) {
                    task.deliver(() ->
                            context.dialogs().error("The program was not added", String.valueOf(missing.getMessage())));
                }
            });
        });
    }

    private void addCommand() {
        OperatingSystem system = OperatingSystem.current();
        Form form = new Form();
        TextField command = form.field("program-command", "Command", typedCommand, text -> {
            if (!text.isBlank()) {
                ExternalCommand.words(text, system);
            }
        });
        TextField name = form.field("program-name", "Name", typedName, ExternalCommand::checkName);
        form.getChildren()
                .add(
                        0,
                        Controls.paragraph(
                                "The program reads a game as a line of JSON, and answers with a line. Give files by their full paths, as in "
                                        + (system == OperatingSystem.WINDOWS
                                                ? "java \"C:\\My work\\Mine.java\""
                                                : "java \"/my work/Mine.java\"")
                                        + ". A program of the same name is replaced.",
                                Styles.TEXT_MUTED));
        if (context.dialogs().confirm("Run a command as a method", "Run", form)) {
            typedName = name.getText();
            typedCommand = command.getText();
            context.attempt(
                    "The program was not added",
                    () -> whenAdded.accept(programs.add(new ExternalCommand(
                            ExternalCommand.checkName(typedName),
                            ExternalCommand.words(typedCommand, system),
                            Optional.empty()))));
        }
    }

    private void saveExample() {
        context.choosers()
                .save("Save the example program", PYTHON, ExampleProgram.NAME)
                .ifPresent(file -> {
                    try {
                        SafeFiles.write(file, ExampleProgram.text());
                        context.dialogs()
                                .notice("Saved " + file.getFileName()
                                        + ". Change its function solve, and add it as a Python file.");
                    } catch (IOException failure) {
                        context.dialogs().error("The example was not saved", String.valueOf(failure.getMessage()));
                    }
                });
    }
}
