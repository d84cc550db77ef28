/** Controls and dialogs that the views share. */
package mcap.ui.kit;
