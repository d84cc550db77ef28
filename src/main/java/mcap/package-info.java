/** The entry point, which runs a command or opens the window. */
package mcap;
