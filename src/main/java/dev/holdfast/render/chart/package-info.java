/** Curves over time, and their JFreeChart charts. */
package dev.holdfast.render.chart;
