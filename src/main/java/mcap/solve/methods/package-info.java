/** The list of methods, and the solver that runs them on a game. */
package mcap.solve.methods;
