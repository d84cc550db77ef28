/** A user's own programs in the window: choosing one, including it in an experiment, and showing what it reports. */
package mcap.ui.programs;
