/** Numbers and words as people write and read them. */
package mcap.text;
