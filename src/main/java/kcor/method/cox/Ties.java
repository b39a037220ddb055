package kcor.method.cox;

import kcor.model.Internal;

/** How events at one time share their risk set. */
@Internal
public enum Ties {
  /** Each sees the whole risk set (Breslow 1974). */
  BRESLOW,
  /** Each sees a risk set from which an equal share of the earlier ones has gone (Efron 1977). */
  EFRON
}
