/** The paper's relaxation and the tight one, and the trials that turn their probabilities into a profile. */
package mcap.solve.relax;
