package kcor.method.kcor.interval;

import java.util.List;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.Windows;
import kcor.model.Internal;

/**
 * What a bootstrap of one enrollment is to give limits for.
 *
 * @param weeks those in which the three estimands need limits, rising
 * @param anchor the anchor weeks, and with them the week in which the anchored ratio is 1
 * @param window the fitted weeks of a cohort that lasts through follow-up
 * @param periods further weeks whose period ratio is wanted
 * @param riskWeek the week through which risks are compared; negative for no risk difference
 * @param growths cohorts for which the variance of {@code ln(H0(riskWeek)/H0(anchor))} is wanted
 */
@Internal
public record Wanted(
    List<Integer> weeks,
    Windows anchor,
    Windows window,
    List<Windows> periods,
    int riskWeek,
    List<CohortFit> growths) {}
