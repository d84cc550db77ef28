package mcap.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import mcap.game.Game;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.picture.run.RunDisplay;
import mcap.picture.run.RunExport;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class PictureExportTest {
    private static final ImageSize SMALL = new ImageSize(600, 360, 240);

    private static Picture square(Color colour) {
        return (graphics, width, height, theme) -> {
            graphics.setColor(colour);
            graphics.fill(new Rectangle2D.Double(0, 0, width / 2, 10));
        };
    }

    @Test
    void aPngIsOnWhiteScaledByItsDpiAndStatesIt() throws IOException {
        byte[] png = PictureExport.png(square(Color.RED), SMALL);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 360);
        assertThat(image.getRGB(299, 19)).isEqualTo(Color.RED.getRGB());
        assertThat(List.of(image.getRGB(300, 19), image.getRGB(299, 20), image.getRGB(599, 359)))
                .containsOnly(-1);
        int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertThat(ByteBuffer.wrap(png).getInt(chunk + 4) * 0.0254).isEqualTo(240, within(0.02));
    }

    @Test
    void svgTextStaysText() throws Exception {
        Picture text = (graphics, width, height, theme) -> {
            graphics.setFont(Fonts.regular(13));
            graphics.drawString("α <b>&\"\0", 5, 20);
        };
        byte[] svg = PictureExport.svg(text, SMALL).getBytes(StandardCharsets.UTF_8);
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertThat(document.getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("α <b>&\" ");
        assertThat(document.getDocumentElement().getAttribute("width")).isEqualTo("2.5in");
        assertThat(document.getDocumentElement().getAttribute("font-family")).endsWith("sans-serif");
    }

    @Test
    void aGifLoopsAndKeepsFlatColoursExactly() throws IOException {
        List<Color> colours = List.of(new Color(0x0072b2), new Color(0xd55e00), new Color(0x009e73));
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        GifWriter writer = new GifWriter(SMALL, Duration.ofSeconds(1));
        gif.write(writer.beginning());
        colours.forEach(colour -> gif.writeBytes(writer.frame(square(colour))));
        gif.write(writer.end());
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif.toByteArray())));
        assertThat(reader.getNumImages(true)).isEqualTo(3);
        for (int frame = 0; frame < 3; frame++) {
            assertThat(reader.read(frame).getRGB(5, 5))
                    .isEqualTo(colours.get(frame).getRGB());
            assertThat(reader.read(frame).getRGB(500, 300)).isEqualTo(-1);
        }
        assertThat(gif.toString(StandardCharsets.ISO_8859_1)).containsOnlyOnce("NETSCAPE2.0");
    }

    @Test
    void sizesAreChecked() {
        assertThat(ImageSize.PRESETS).allMatch(preset -> preset.size().width() >= 1600);
        assertThatThrownBy(() -> new ImageSize(0, 100, 96)).hasMessageContaining("from 1 to 10,000 pixels");
        assertThatThrownBy(() -> new ImageSize(9000, 9000, 96)).hasMessageContaining("at most 36,000,000");
        assertThatThrownBy(() -> new ImageSize(800, 600, 600)).hasMessageContaining("at least 1500 by 900");
    }

    /** Short runs fill the table of strings many times over, and long ones are passed in strides. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "256, 1", "3, 40", "200, 700", "2, 9000"})
    void imageIoReadsBackEveryPixelOfAGif(int colours, int longestRun) throws IOException {
        ImageSize size = new ImageSize(600, 360, 120);
        BufferedImage noise = new BufferedImage(600, 360, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) noise.getRaster().getDataBuffer()).getData();
        Random random = new Random(colours);
        int[] palette = random.ints(colours, 0, 1 << 24).toArray();
        for (int at = 0; at < pixels.length; ) {
            int end = Math.min(pixels.length, at + 1 + random.nextInt(longestRun));
            Arrays.fill(pixels, at, end, palette[random.nextInt(colours)]);
            at = end;
        }
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        GifWriter writer = new GifWriter(size, Duration.ofSeconds(1));
        gif.write(writer.beginning());
        // A blank frame's 18 bytes before its palette, and then the palette and the pixels of the noise.
        gif.write(writer.frame(square(Color.WHITE)), 0, 18);
        IndexedImage indexed = new IndexedImage(noise);
        for (int slot = 0; slot < IndexedImage.COLOURS; slot++) {
            gif.write(ByteBuffer.allocate(4).putInt(indexed.paletteColour(slot)).array(), 1, 3);
        }
        GifCompressor.write(indexed, gif);
        gif.write(writer.end());

        int[] read = ImageIO.read(new ByteArrayInputStream(gif.toByteArray())).getRGB(0, 0, 600, 360, null, 0, 600);
        assertThat(Arrays.mismatch(read, noise.getRGB(0, 0, 600, 360, null, 0, 600)))
                .isEqualTo(-1);
    }

    /** One set of masks and one image serve all frames, as in an export. */
    @ParameterizedTest
    @EnumSource(RunDisplay.class)
    void rememberedShapesGiveTheSlidesOfJava2D(RunDisplay display) {
        Game game = new Game(TableTwo.draw(6, 2, false, 1, 0).withEverywhere(Parameter.BETA, 1e-8));
        Comparison solved = Comparison.empty(game)
                .plus(new Solver(game, SolveOptions.of(game.scenario()), Progress.NONE), List.of(Method.RANDOM_NE));
        ImageSize size = new ImageSize(800, 450, 120);
        ShapeMasks masks = new ShapeMasks(size);
        BufferedImage image = new BufferedImage(800, 450, BufferedImage.TYPE_INT_RGB);
        new RunExport(Run.of(solved, Method.RANDOM_NE), Optional.empty(), display)
                .slides(Progress.NONE)
                .forEach(slide -> {
                    MaskedGraphics.paint(slide, size, image, masks);
                    int[] ours = image.getRaster().getPixels(0, 0, 800, 450, (int[]) null);
                    int[] theirs =
                            PictureExport.render(slide, size).getRaster().getPixels(0, 0, 800, 450, (int[]) null);
                    // The dashes of straight lines are rounded to a quarter of a pixel, which moves their ends.
                    assertThat(differences(ours, theirs)
                                    .filter(difference -> difference > 40)
                                    .count())
                            .isLessThan(ours.length / 300);
                });
    }

    @Test
    void aColourThatThePaletteLacksGetsItsNearest() {
        BufferedImage noise = new BufferedImage(100, 100, BufferedImage.TYPE_INT_RGB);
        int[] pixels = new Random(1).ints(10_000, 0, 1 << 24).distinct().toArray();
        noise.setRGB(0, 0, 100, 100, Arrays.copyOf(pixels, 10_000), 0, 100);
        IndexedImage indexed = new IndexedImage(noise);
        IntBinaryOperator distance = (a, b) -> IntStream.of(0, 8, 16)
                .map(shift -> ((a >> shift) & 255) - ((b >> shift) & 255))
                .map(part -> part * part)
                .sum();
        for (int run = 0; run < 1_000; run++) {
            int pixel = pixels[run];
            assertThat(distance.applyAsInt(pixel, indexed.paletteColour(indexed.slot(run))))
                    .isEqualTo(IntStream.range(0, 256)
                            .map(slot -> distance.applyAsInt(pixel, indexed.paletteColour(slot)))
                            .min()
                            .orElseThrow());
        }
    }

    private static IntStream differences(int[] ours, int[] theirs) {
        return IntStream.range(0, ours.length).map(n -> Math.abs(ours[n] - theirs[n]));
    }

    @Test
    void oneShapeIsRememberedApartForEachPlaceAndStroke() {
        Picture shapes = (graphics, width, height, theme) -> {
            Painter painter = new Painter(graphics);
            Shape circle = Painter.circle(new Point2D.Double(5, 20), 30);
            for (int copy = 0; copy < 3; copy++) {
                painter.fill(circle, new Color(200, 30, 90, 100));
                painter.stroke(circle, Color.BLUE, 3);
                painter.stroke(circle, Color.GREEN, 1, 2, 4);
                painter.stroke(new Line2D.Double(0, 170, 90, 200), Color.BLACK, 2);
                painter.box(1e6, 0, 5, 5, Color.RED);
                painter.text("u" + copy, Fonts.bold(12), Color.BLACK, 5, 20, Painter.LEFT);
                graphics.translate(140.25, 0);
            }
        };
        BufferedImage image = new BufferedImage(600, 360, BufferedImage.TYPE_INT_RGB);
        int[] theirs = PictureExport.render(shapes, SMALL).getRaster().getPixels(0, 0, 600, 360, (int[]) null);
        ShapeMasks masks = new ShapeMasks(SMALL);
        for (int frame = 0; frame < 2; frame++) {
            MaskedGraphics.paint(shapes, SMALL, image, masks);
            assertThat(differences(image.getRaster().getPixels(0, 0, 600, 360, (int[]) null), theirs)
                            .max()
                            .orElseThrow())
                    .isLessThan(4);
        }
    }
}
