/** The editable tables of users, CAPs, channels and the environment. */
package mcap.ui.table;
