/** The rows of a text table, a workbook or GeoJSON, whatever they mean. */
package mcap.importing.rows;
