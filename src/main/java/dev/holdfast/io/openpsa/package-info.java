/** Reads and writes the fault trees of the Open-PSA Model Exchange Format. */
package dev.holdfast.io.openpsa;
