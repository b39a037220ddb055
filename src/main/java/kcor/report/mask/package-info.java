/** Chooses the counts to mask, so that no sum or difference of those printed gives one back. */
@NullMarked
package kcor.report.mask;

import org.jspecify.annotations.NullMarked;
