/** The scenario as immutable records, with its parameters, their limits, the radio model and seeded draws. */
package mcap.model;
