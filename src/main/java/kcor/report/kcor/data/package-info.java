/** KCOR's results for programs to read, and what a minimum cell count hides of them. */
@NullMarked
package kcor.report.kcor.data;

import org.jspecify.annotations.NullMarked;
