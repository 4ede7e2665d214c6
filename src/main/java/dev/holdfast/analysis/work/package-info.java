/** Cancellation and deep stacks for long computations. */
package dev.holdfast.analysis.work;
