/** One painter for the screen, PNG and SVG. */
package dev.holdfast.render.paint;
