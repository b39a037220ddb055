package kcor.method.kcor.estimator;

import kcor.model.Internal;

/** One thread's working space for fitting one cohort's replicates. */
@Internal
public interface Refit {
  /** Whether the sample has a fit. The result must not depend on the samples that came before. */
  boolean fit(Sample sample);

  /** The last fit's {@code ln H0} in a week that the sample reaches; not finite before a death. */
  double logNormalized(Sample sample, int t);
}
