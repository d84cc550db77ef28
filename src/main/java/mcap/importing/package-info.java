/** Turning other people's tables of users, CAPs and links into a scenario. */
package mcap.importing;
