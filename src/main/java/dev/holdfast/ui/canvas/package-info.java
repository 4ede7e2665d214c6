/** The one canvas on which every kind of diagram is edited. */
package dev.holdfast.ui.canvas;
