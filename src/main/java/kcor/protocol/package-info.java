/** Turns a protocol's text into a checked, immutable {@code Protocol}. */
@NullMarked
package kcor.protocol;

import org.jspecify.annotations.NullMarked;
