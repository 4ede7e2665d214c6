/** The editor's window, put together from the features in the packages below. */
package dev.holdfast.ui;
