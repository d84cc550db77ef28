/** The map and Shares as controls: their mouse, keys and buttons. */
package mcap.ui.map;
