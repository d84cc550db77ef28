/** Tables of users, CAPs and links: reading them into a scenario, and writing them for a spreadsheet. */
package mcap.io.table;
