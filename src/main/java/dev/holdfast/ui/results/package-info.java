/** The live results under the canvas. */
package dev.holdfast.ui.results;
