/** Pure functions from project to project, and the undo history. An edit that cannot be made throws an InputException. */
package dev.holdfast.edit;
