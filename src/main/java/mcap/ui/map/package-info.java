/** The map as a control: its mouse, keys and buttons. */
package mcap.ui.map;
