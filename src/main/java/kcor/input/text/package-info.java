/** Delimited text, decoded and split into rows and cells. */
@NullMarked
package kcor.input.text;

import org.jspecify.annotations.NullMarked;
