/** Somebody else's program as one more method: starting it, asking it for profiles, and ending it. */
package mcap.external;
