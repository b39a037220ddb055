/** Weighted Cox models, weighted log-rank tests and Kaplan–Meier curves for two arms. */
@NullMarked
package kcor.method.cox;

import org.jspecify.annotations.NullMarked;
