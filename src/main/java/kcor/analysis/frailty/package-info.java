/** Runs the frailty adjustment that a protocol asks for. */
@NullMarked
package kcor.analysis.frailty;

import org.jspecify.annotations.NullMarked;
