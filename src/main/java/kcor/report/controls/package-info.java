/** A study's controls, for its report and its results file. */
@NullMarked
package kcor.report.controls;

import org.jspecify.annotations.NullMarked;
