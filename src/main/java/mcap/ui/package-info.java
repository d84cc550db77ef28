/** The window's frame: start and exit, menus, files and presenting. Each view has a sub-package. */
package mcap.ui;
