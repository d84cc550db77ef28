/** The dialog that makes a scenario from tables. */
package mcap.ui.importing;
