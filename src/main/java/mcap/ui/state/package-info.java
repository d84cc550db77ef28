/** The window's state and its background work. It touches no control. */
package mcap.ui.state;
