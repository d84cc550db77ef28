/** The Compare view: how good is that? */
package mcap.ui.compare;
