/**
 * What every method takes and gives: options, progress, and solutions with their steps. The methods are in the sub-
 * packages.
 */
package mcap.solve;
