/** The .rbd file format. */
package dev.holdfast.io.rbd;
