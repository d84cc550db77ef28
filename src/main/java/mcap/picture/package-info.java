/** The marks and colours that the map, the shares and the panels have in common. */
package mcap.picture;
