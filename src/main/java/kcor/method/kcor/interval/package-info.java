/** KCOR's ratios, and their bootstrap and delta-method intervals. */
@NullMarked
package kcor.method.kcor.interval;

import org.jspecify.annotations.NullMarked;
