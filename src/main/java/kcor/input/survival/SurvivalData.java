package kcor.input.survival;

import java.util.List;
import kcor.input.account.DataAccount;
import kcor.method.cox.Covariate;
import kcor.method.cox.Strata;
import kcor.method.cox.Subjects;
import org.jspecify.annotations.Nullable;

/**
 * The subjects of the survival layout.
 *
 * @param arms the labels of the reference arm, then of the other
 * @param covariates those of the protocol's propensity model, in its order
 * @param strata null without strata
 */
public record SurvivalData(
    Subjects subjects,
    List<String> arms,
    List<Covariate> covariates,
    DataAccount account,
    @Nullable Strata strata) {
  /** Without strata. */
  public SurvivalData(
      Subjects subjects, List<String> arms, List<Covariate> covariates, DataAccount account) {
    this(subjects, arms, covariates, account, null);
  }
}
