/** The ways to fit a cohort's frailty, behind the one interface that the analysis uses. */
@NullMarked
package kcor.method.kcor.estimator;

import org.jspecify.annotations.NullMarked;
