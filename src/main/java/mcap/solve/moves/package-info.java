/** The users' own moves: who moves next, and the path that this makes. */
package mcap.solve.moves;
