package kcor.analysis.controls;

import java.util.List;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import org.jspecify.annotations.Nullable;

/**
 * What a protocol's controls found.
 *
 * @param level the confidence level of every interval
 * @param characteristics null unless the protocol asks for them
 */
public record ControlResults(
    KcorSettings settings,
    ControlSettings controls,
    double level,
    List<NegativeControl> negativeControls,
    @Nullable Characteristics characteristics) {
  public ControlResults {
    negativeControls = List.copyOf(negativeControls);
  }
}
