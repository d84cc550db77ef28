/** Tables written for a spreadsheet, and the columns that they have. */
package mcap.io.table;
