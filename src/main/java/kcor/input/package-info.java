/** Reads a protocol's data files, and checks that they can answer it. */
@NullMarked
package kcor.input;

import org.jspecify.annotations.NullMarked;
