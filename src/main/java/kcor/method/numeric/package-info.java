/** Numerical methods that more than one analysis uses. */
@NullMarked
package kcor.method.numeric;

import org.jspecify.annotations.NullMarked;
