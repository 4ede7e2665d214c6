/** The things that can be dragged onto the canvas. */
package dev.holdfast.ui.palette;
