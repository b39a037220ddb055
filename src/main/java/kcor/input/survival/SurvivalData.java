package kcor.input.survival;

import java.util.List;
import kcor.input.account.DataAccount;
import kcor.method.cox.Covariate;
import kcor.method.cox.Subjects;

/**
 * The subjects of the survival layout.
 *
 * @param arms the labels of the reference arm, then of the other
 * @param covariates those of the protocol's propensity model, in its order
 */
public record SurvivalData(
    Subjects subjects, List<String> arms, List<Covariate> covariates, DataAccount account) {}
