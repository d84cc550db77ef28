package mcap.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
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
        PictureExport.gif(colours.stream().map(PictureExportTest::square).toList(), SMALL, Duration.ofSeconds(1), gif);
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
}
