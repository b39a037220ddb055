/** Hazard ratios adjusted for survival bias, from summary figures (Stensrud 2018). */
@NullMarked
package kcor.method.frailty;

import org.jspecify.annotations.NullMarked;
