/** Finds the problems of a project. */
package dev.holdfast.model.check;
