/** A run as slides, as a series of pictures and as a web page. */
package mcap.picture.run;
