/** The manual that Help opens, made from the pages in {@code docs/}. */
package mcap.ui.help;
