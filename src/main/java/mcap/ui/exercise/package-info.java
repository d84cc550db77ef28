/** The parts of the window for setting an exercise and for doing one. */
package mcap.ui.exercise;
