/** Whatever takes more than one solve: comparisons, sweeps, the paper's figures and misreports. */
package mcap.study;
