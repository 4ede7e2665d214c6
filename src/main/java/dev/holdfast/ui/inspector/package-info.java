/** Shows and edits whatever is selected. */
package dev.holdfast.ui.inspector;
