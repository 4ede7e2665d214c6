/** A project as an immutable value. */
package dev.holdfast.model;
