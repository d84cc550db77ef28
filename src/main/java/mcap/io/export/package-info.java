/** Files that are written for other programs: SDPA, Gambit, and the command that repeats a figure. */
package mcap.io.export;
