/** What a picture is; themes, fonts and sizes; and writing any picture as PNG, SVG or GIF. It loads no JavaFX. */
package mcap.draw;
