/** What a column holds and in which unit, told from its heading and its first cells. */
package mcap.importing.columns;
