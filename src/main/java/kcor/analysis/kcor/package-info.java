/** A protocol's whole KCOR analysis, and its results. */
@NullMarked
package kcor.analysis.kcor;

import org.jspecify.annotations.NullMarked;
