/** The scenario file, and the samples that come with the app. */
package mcap.io.scenario;
