/** All pure equilibria of a game, or a sample where there are too many profiles. */
package mcap.solve.equilibria;
