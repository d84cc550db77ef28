/** The Experiments view: does it hold in general? */
package mcap.ui.experiments;
