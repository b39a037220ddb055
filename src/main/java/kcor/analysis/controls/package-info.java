/** Controls on a study's own data, and how a protocol performs on simulated ones. */
@NullMarked
package kcor.analysis.controls;

import org.jspecify.annotations.NullMarked;
