/** Reads and writes weekly counts. */
@NullMarked
package kcor.input.counts;

import org.jspecify.annotations.NullMarked;
