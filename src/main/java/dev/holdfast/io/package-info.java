/** Opens and saves files, whatever their format. */
package dev.holdfast.io;
