/** Cells as text and as numbers, and tables written for a spreadsheet. */
package mcap.io.table;
