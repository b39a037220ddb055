/** Knows data again by their parts, and puts every look at them on the record. */
@NullMarked
package kcor.run.look;

import org.jspecify.annotations.NullMarked;
