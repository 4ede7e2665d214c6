/** Tables of results, as CSV and as text. */
package dev.holdfast.io.table;
