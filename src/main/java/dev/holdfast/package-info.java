/** The entry point. Every package of Holdfast is internal: there is no public Java API. */
package dev.holdfast;
