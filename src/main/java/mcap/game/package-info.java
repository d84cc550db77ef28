/** What a profile costs: each user's options, the CAPs' shares, and best responses. */
package mcap.game;
