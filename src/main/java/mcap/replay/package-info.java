/** A finished run as moments and their captions, for the window and for exports. */
package mcap.replay;
