/** Turns data files, however they were saved, into rows and typed cells. */
@NullMarked
package kcor.input.table;

import org.jspecify.annotations.NullMarked;
