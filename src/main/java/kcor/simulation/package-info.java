/** Cohorts with a known truth. */
@NullMarked
package kcor.simulation;

import org.jspecify.annotations.NullMarked;
