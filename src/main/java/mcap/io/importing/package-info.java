/** Turning tables of users, CAPs and links into a scenario. */
package mcap.io.importing;
