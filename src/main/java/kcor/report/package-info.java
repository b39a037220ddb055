/** Turns {@code Results} into one document, and into results.json. */
@NullMarked
package kcor.report;

import org.jspecify.annotations.NullMarked;
