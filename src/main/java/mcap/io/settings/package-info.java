/** What the app keeps in its own folder: settings, unsaved work and error logs. */
package mcap.io.settings;
