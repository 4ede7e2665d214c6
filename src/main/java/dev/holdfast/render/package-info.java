/** Turns diagrams and results into pictures. It needs no display. */
package dev.holdfast.render;
