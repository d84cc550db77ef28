/** The panels beside the map: options, times, trials and the working. */
package mcap.picture.panel;
