package kcor.analysis.kcor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reported comparison's estimates would be under other choices.
 *
 * @param sensitivity every variant that applies, in the protocol's order
 * @param withoutWaveCorrection null unless the protocol corrects a wave
 */
record Alternatives(
    List<VariantEstimate> sensitivity,
    List<OtherFit> otherFits,
    @Nullable VariantEstimate withoutWaveCorrection) {
  static final Alternatives NONE = new Alternatives(List.of(), List.of(), null);
}
