/** Loads the renderers while an analysis runs. */
@NullMarked
package kcor.report.warmup;

import org.jspecify.annotations.NullMarked;
