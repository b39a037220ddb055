/** From one cohort's counts to its hazards, its fitted frailty and its normalized hazard. */
@NullMarked
package kcor.method.kcor.fit;

import org.jspecify.annotations.NullMarked;
