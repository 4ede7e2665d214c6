/** Where the nodes and links of a diagram go. */
package dev.holdfast.render.layout;
