/** Simulated data sets and the method's validation, as files. */
@NullMarked
package kcor.run.simulation;

import org.jspecify.annotations.NullMarked;
