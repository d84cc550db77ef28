/** The Explore view: what does each user do, and why? */
package mcap.ui.explore;
