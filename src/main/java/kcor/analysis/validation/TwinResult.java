package kcor.analysis.validation;

import kcor.analysis.controls.Accuracy;
import kcor.simulation.TwinScenario;

/**
 * How a Cox model among survivors, and its adjustment for frailty, fared against the true ratio.
 *
 * @param adjusted with the simulated interval
 */
public record TwinResult(TwinScenario scenario, Accuracy marginal, Accuracy adjusted) {}
