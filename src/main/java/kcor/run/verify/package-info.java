/** Checks a report's hashes, reruns its analysis and compares. */
@NullMarked
package kcor.run.verify;

import org.jspecify.annotations.NullMarked;
