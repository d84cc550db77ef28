/** The map, the side panels and the slide, drawn with Java 2D for the screen and for exports. */
package mcap.picture;
