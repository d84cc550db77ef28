/** The exact search for the least system cost, by branch and bound. */
package mcap.solve.search;
