package mcap.ui.kit;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import mcap.chart.ExportOptions;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.io.table.CsvStyle;
import mcap.text.Numbers;

/** Asks for the size of an export, with a preview. It remembers the last answer. */
final class ExportDialog {
    private static final ImageSize.Preset CUSTOM = new ImageSize.Preset("Another size", ImageSize.SLIDE_WIDE);
    private static final double PREVIEW_WIDTH = 440;
    private static final double PREVIEW_HEIGHT = 248;

    private final Dialogs dialogs;
    private final CsvStyleDialog styles;
    private boolean lastBare;
    private ImageSize last = ImageSize.SLIDE_WIDE;

    record Answer(ExportOptions options, FileChoosers.FileKind format) {}

    ExportDialog(Dialogs dialogs, CsvStyleDialog styles) {
        this.styles = styles;
        this.dialogs = dialogs;
    }

    /** Also asks for the style of numbers if tables are written with the pictures. */
    Optional<Answer> ask(String heading, Picture sample, List<FileChoosers.FileKind> formats, boolean withTables) {
        Form form = new Form();
        ComboBox<ImageSize.Preset> preset = form.add(
                "Size",
                Controls.choice(
                        "export-size",
                        Stream.concat(ImageSize.PRESETS.stream(), Stream.of(CUSTOM))
                                .toList(),
                        ImageSize.Preset::label));
        List<TextField> fields = new ArrayList<>();
        fields.add(form.field("export-width", "Width (pixels)", "", Numbers::parseWhole));
        fields.add(form.field("export-height", "Height (pixels)", "", Numbers::parseWhole));
        fields.add(Controls.explained(
                form.field("export-dpi", "DPI", "", Numbers::parseWhole),
                "More dots to the inch make type and lines larger within the same pixels"));
        ComboBox<FileChoosers.FileKind> format = Controls.choice("export-format", formats, FileChoosers.FileKind::name);
        if (formats.size() > 1) {
            form.add("Format", format);
        }
        CheckBox titled = Controls.check(
                "export-titled", "Title and caption", "Leave them out for a paper, which has a caption of its own");
        titled.setSelected(!lastBare);
        if (sample.bare().isPresent()) {
            form.add("", titled);
        }
        Optional<ComboBox<CsvStyle>> numbers = withTables ? Optional.of(styles.addTo(form)) : Optional.empty();
        Supplier<ExportOptions> options = () -> new ExportOptions(
                read(fields),
                !titled.isSelected(),
                numbers.map(ComboBox::getValue).orElse(CsvStyle.DECIMAL_POINT));
        ImageView preview = new ImageView();
        preview.setPreserveRatio(true);
        preview.setFitWidth(PREVIEW_WIDTH);
        preview.setFitHeight(PREVIEW_HEIGHT);
        preview.setAccessibleText("Preview");
        StackPane mount = Controls.styled(new StackPane(preview), "preview");
        mount.setMinHeight(PREVIEW_HEIGHT + 10);
        form.getChildren().add(0, mount);
        fill(fields, last);
        preset.valueProperty().subscribe((was, now) -> {
            if (!now.equals(CUSTOM)) {
                fill(fields, now.size());
            }
        });
        form.rule(
                () -> {
                    ImageSize size = read(fields);
                    preset.setValue(ImageSize.PRESETS.stream()
                            .filter(known -> known.size().equals(size))
                            .findFirst()
                            .orElse(CUSTOM));
                    preview.setImage(thumbnail(options.get().dress(sample), size));
                },
                titled.selectedProperty());
        if (!dialogs.confirm(heading, "Export", form)) {
            return Optional.empty();
        }
        last = read(fields);
        lastBare = !titled.isSelected();
        return Optional.of(new Answer(options.get(), format.getValue()));
    }

    private static void fill(List<TextField> fields, ImageSize size) {
        fields.get(0).setText(String.valueOf(size.width()));
        fields.get(1).setText(String.valueOf(size.height()));
        fields.get(2).setText(String.valueOf(size.dpi()));
    }

    private static ImageSize read(List<TextField> fields) {
        int[] numbers = fields.stream()
                .mapToInt(field -> Numbers.parseWhole(field.getText(), 1, 1_000_000))
                .toArray();
        return new ImageSize(numbers[0], numbers[1], numbers[2]);
    }

    /** The same layout as the export's, in few pixels. */
    private static Image thumbnail(Picture picture, ImageSize size) {
        double scale = 2 * Math.min(PREVIEW_WIDTH / size.widthPoints(), PREVIEW_HEIGHT / size.heightPoints());
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * size.widthPoints()),
                (int) Math.ceil(scale * size.heightPoints()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        picture.paint(graphics, size.widthPoints(), size.heightPoints(), Theme.LIGHT);
        graphics.dispose();
        return SwingFXUtils.toFXImage(image, null);
    }
}
