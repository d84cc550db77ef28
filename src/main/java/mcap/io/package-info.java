/**
 * Reading text and JSON as people save them, and writing files whole or not at all. Each kind of file has a sub-
 * package.
 */
package mcap.io;
