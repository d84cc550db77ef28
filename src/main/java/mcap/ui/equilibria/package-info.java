/** The Equilibria view: what does selfishness cost? */
package mcap.ui.equilibria;
