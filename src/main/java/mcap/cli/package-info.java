/** The commands, and what they print. */
package mcap.cli;
