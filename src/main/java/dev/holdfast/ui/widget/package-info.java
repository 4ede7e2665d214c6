/** Controls and dialogs that several features use. */
package dev.holdfast.ui.widget;
