/** The project tree, and the commands that add to it and take from it. */
package dev.holdfast.ui.explorer;
