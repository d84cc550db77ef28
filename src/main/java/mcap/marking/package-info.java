/** A class's handed-in files and their marks, for the command and the window alike. */
package mcap.marking;
