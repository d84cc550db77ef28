/** The charts, built with JFreeChart. */
package mcap.chart;
