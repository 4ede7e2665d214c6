/** The window: it puts the features together, and opens and saves projects. */
package dev.holdfast.ui.app;
