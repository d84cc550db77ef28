/** The dialog in which a teacher marks a class's homework. */
package mcap.ui.marking;
