package mcap.ui.kit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import mcap.chart.ExportOptions;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
import mcap.io.SafeFiles;
import mcap.io.table.Csv;
import mcap.io.table.CsvStyle;
import mcap.io.table.TableExport;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.picture.run.RunExport;
import mcap.solve.Progress;
import mcap.text.Numbers;
import mcap.ui.state.Job;
import mcap.ui.state.Jobs;

/** Takes pictures, tables and runs out of the window: to files, off the UI thread, or to the clipboard. */
public final class Exporter {
    private static final FileChoosers.FileKind PNG = FileChoosers.FileKind.of("PNG image", "png");
    private static final FileChoosers.FileKind SVG = FileChoosers.FileKind.of("SVG drawing", "svg");
    private static final FileChoosers.FileKind GIF = FileChoosers.FileKind.of("Animated GIF", "gif");
    private static final FileChoosers.FileKind CSV = FileChoosers.FileKind.of("CSV table", "csv");
    private static final FileChoosers.FileKind HTML = FileChoosers.FileKind.of("Web page", "html");

    private final Dialogs dialogs;
    private final FileChoosers choosers;
    private final ExportDialog sizes;
    private final CsvStyleDialog styles;
    private final Job job;
    private final List<BooleanSupplier> beforeQuitting = new ArrayList<>();

    /** Writes to a file or into a folder. It runs off the UI thread, so it must hold only immutable things. */
    @FunctionalInterface
    public interface FileJob {
        void write(Path target, Progress progress) throws IOException;
    }

    /** A {@link FileJob} that says so if it had to leave something out. */
    @FunctionalInterface
    private interface LimitedJob {
        Optional<String> write(Path target, Progress progress) throws IOException;
    }

    /** Writes a picture as PNG or, if {@code vector}, as SVG. */
    @FunctionalInterface
    public interface PictureWriter {
        void write(Path file, ExportOptions options, boolean vector) throws IOException;
    }

    /** Writes a table as CSV. */
    @FunctionalInterface
    public interface TableWriter {
        void write(Path file, CsvStyle style) throws IOException;
    }

    public Exporter(Dialogs dialogs, FileChoosers choosers, Jobs jobs) {
        this.dialogs = dialogs;
        this.choosers = choosers;
        styles = new CsvStyleDialog(dialogs);
        sizes = new ExportDialog(dialogs, styles);
        job = jobs.create();
    }

    /** Export and Copy, for a context menu. */
    public List<MenuItem> items(Exportable exportable) {
        return List.of(exportItem(exportable, "Export picture…"), copyItem(exportable, "Copy picture"));
    }

    /** Export for each of these, and Copy for each in a submenu. */
    public List<MenuItem> items(List<Exportable> exportables) {
        Menu copy = new Menu("Copy to the clipboard");
        exportables.forEach(exportable -> copy.getItems().add(copyItem(exportable, exportable.title())));
        copy.setDisable(exportables.isEmpty());
        return Stream.concat(
                        exportables.stream().map(exportable -> exportItem(exportable, exportable.title() + "…")),
                        Stream.of(copy))
                .toList();
    }

    /** Gives a node the context menu. */
    public void offer(Node node, Supplier<Exportable> exportable) {
        node.setOnContextMenuRequested(
                event -> new ContextMenu(items(exportable.get()).toArray(MenuItem[]::new))
                        .show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    public void file(FileChoosers.FileKind kind, String name, FileJob writer) {
        choosers.save("Export", kind, name).ifPresent(target -> write(target, writer));
    }

    /** Writes into a new folder of this name, or a numbered one, so that nothing is overwritten and no two exports mix. */
    public void folder(String name, FileJob writer) {
        newFolder(name).ifPresent(target -> write(target, writer));
    }

    private Optional<Path> newFolder(String name) {
        return choosers.folder("Export into a new folder in")
                .flatMap(parent -> Stream.iterate(1, number -> number + 1)
                        .map(number -> parent.resolve(number == 1 ? name : name + "-" + number))
                        .filter(target -> !Files.exists(target))
                        .findFirst());
    }

    /** Adds a question about results that exist only in the window, which returns whether the app may quit. */
    public void askBeforeQuitting(BooleanSupplier question) {
        beforeQuitting.add(question);
    }

    /** Whether the app may quit: no export is under way or wanted, or the user gives it up. */
    public boolean mayQuit() {
        return (!job.isRunning()
                        || dialogs.agree(
                                "Quit during an export?",
                                "The export that is under way would be left unfinished.",
                                "Quit"))
                && beforeQuitting.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    public void table(Scenario scenario, Scope scope) {
        table(scope.key() + "s", (file, style) -> TableExport.write(file, scenario, scope, style));
    }

    /** Exports rows whose first columns hold names. */
    public void table(String name, List<List<String>> rows, int nameColumns) {
        table(name, (file, style) -> Csv.write(file, rows, nameColumns, style));
    }

    /** Asks for the style of the numbers and for a file. */
    public void table(String name, TableWriter writer) {
        styles.ask().ifPresent(style -> file(CSV, name, (file, progress) -> writer.write(file, style)));
    }

    /** Asks how to write pictures like this one, each with its table. */
    public Optional<ExportOptions> askOptions(String heading, Picture sample) {
        return sizes.ask(heading, sample, List.of(PNG), true).map(ExportDialog.Answer::options);
    }

    private Optional<ImageSize> askSize(RunExport export, String whole, String part) {
        int frames = export.run().frames();
        return sizes.ask(
                        "Export the run as " + whole + (export.frames() < frames ? "at most " : "")
                                + Numbers.count(export.frames(), part),
                        export.slide(frames - 1),
                        List.of(PNG),
                        false)
                .map(answer -> answer.options().size());
    }

    public void page(RunExport run) {
        choosers.save("Export", HTML, "run").ifPresent(target -> writeLimited(target, run::page));
    }

    public void animation(RunExport run) {
        askSize(run, "an animated GIF of ", "frame")
                .ifPresent(size -> choosers.save("Export", GIF, "run")
                        .ifPresent(target ->
                                writeLimited(target, (file, progress) -> run.animation(file, size, progress))));
    }

    public void stills(RunExport run) {
        askSize(run, "", "PNG file")
                .ifPresent(size -> newFolder("run")
                        .ifPresent(target ->
                                writeLimited(target, (folder, progress) -> run.stills(folder, size, progress))));
    }

    /** Asks for a size, a format and a file. */
    public void picture(String title, String name, Picture picture, PictureWriter writer) {
        sizes.ask("Export: " + title, picture, List.of(PNG, SVG), false)
                .ifPresent(answer -> file(
                        answer.format(),
                        name,
                        (file, progress) -> writer.write(
                                file, answer.options(), answer.format().equals(SVG))));
    }

    private MenuItem exportItem(Exportable exportable, String text) {
        Runnable own = exportable.ownExport();
        if (own != null) {
            return item(exportable, text, picture -> own.run());
        }
        return item(
                exportable,
                text,
                picture -> picture(
                        exportable.title(),
                        exportable.fileName(),
                        picture,
                        (file, options, vector) -> SafeFiles.write(
                                file,
                                vector
                                        ? PictureExport.svg(options.dress(picture), options.size())
                                                .getBytes(StandardCharsets.UTF_8)
                                        : PictureExport.png(options.dress(picture), options.size()))));
    }

    private MenuItem copyItem(Exportable exportable, String text) {
        return item(exportable, text, picture -> {
            ClipboardContent content = new ClipboardContent();
            content.putImage(SwingFXUtils.toFXImage(PictureExport.render(picture, ImageSize.SLIDE_WIDE), null));
            Clipboard.getSystemClipboard().setContent(content);
            dialogs.notice("Copied: " + exportable.title());
        });
    }

    /** The picture is taken as the menu opens, so that a run that plays on meanwhile does not change it. */
    private static MenuItem item(Exportable exportable, String text, Consumer<Picture> use) {
        Optional<? extends Picture> picture = exportable.picture().get();
        MenuItem item = Controls.item(text, () -> picture.ifPresent(use));
        item.setDisable(picture.isEmpty());
        return item;
    }

    private void write(Path target, FileJob writer) {
        writeLimited(target, (file, progress) -> {
            writer.write(file, progress);
            return Optional.empty();
        });
    }

    private void writeLimited(Path target, LimitedJob writer) {
        if (job.isRunning()) {
            dialogs.error(
                    "Nothing was exported",
                    "An earlier export is still running. Wait for it, or cancel it in the status bar.");
            return;
        }
        job.start("Exporting to " + target, task -> {
            try {
                Optional<String> leftOut = writer.write(target, task);
                // A notice would fade before the user came back to a long export.
                task.deliver(() -> leftOut.ifPresentOrElse(
                        sentence -> dialogs.error("Some steps were left out", sentence + "\nExported to " + target),
                        () -> dialogs.notice("Exported to " + target)));
            } catch (IOException failure) {
                task.deliver(() -> dialogs.error("The export failed", String.valueOf(failure.getMessage())));
            }
        });
    }
}
