/** What the views of one open project share. All of it belongs to the JavaFX thread. */
package dev.holdfast.ui.state;
