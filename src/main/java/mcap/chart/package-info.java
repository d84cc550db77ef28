/** The charts, and writing any picture as PNG, SVG or GIF. It loads no JavaFX. */
package mcap.chart;
