/** The map, drawn with Java 2D for the screen and for exports. */
package mcap.picture.map;
