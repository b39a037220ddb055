/** Runs a protocol's weighted Cox section, on subjects or beside KCOR. */
@NullMarked
package kcor.analysis.cox;

import org.jspecify.annotations.NullMarked;
