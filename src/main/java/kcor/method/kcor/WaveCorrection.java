package kcor.method.kcor;

import kcor.model.Internal;
import kcor.model.WeekRange;

/**
 * KCOR 7.6's correction of an epidemic wave for falling harder on the frail.
 *
 * @param alpha the assumed power of frailty in the wave's excess hazard
 */
@Internal
public record WaveCorrection(WeekRange weeks, double alpha) {}
