/** Folds person-level records into weekly counts as they stream by. */
@NullMarked
package kcor.input.records;

import org.jspecify.annotations.NullMarked;
