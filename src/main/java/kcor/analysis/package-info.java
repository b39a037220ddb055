/** Turns a protocol and its data into {@code Results}. */
@NullMarked
package kcor.analysis;

import org.jspecify.annotations.NullMarked;
