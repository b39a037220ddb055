/** The numerical routines under KCOR, which give the same bits on every machine. */
@NullMarked
package kcor.method.kcor.numeric;

import org.jspecify.annotations.NullMarked;
