/** The shares: who is at each site, and what each gets. */
package mcap.picture.shares;
