package kcor.report.controls;

import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Share;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import org.jspecify.annotations.Nullable;

/** Simulated figures as percentages, each with its Monte Carlo standard error in brackets. */
public final class MonteCarloCells {
  /** What the measures mean, for a note under a table of them. */
  public static final String MEASURES =
      "Brackets hold Monte Carlo standard errors, in percentage points. Bias and coverage are"
          + " among the data sets that the gates reported; the other shares are of all data sets."
          + " Power: reported, with the whole interval on the effect's side. Reported yet wrong:"
          + " reported, with an interval that misses the truth.";

  public static final String REFERENCE =
      "Morris TP, White IR, Crowther MJ. Using simulation studies to evaluate statistical methods."
          + " Statistics in Medicine 2019;38(11):2074–2102.";

  private MonteCarloCells() {}

  public static Cell share(@Nullable Share share) {
    return share == null
        ? Cell.MISSING
        : Cell.number(share.value(), Numbers.percent(share.value(), 1) + error(share.error()));
  }

  public static Cell bias(Accuracy accuracy) {
    return Cell.number(accuracy.bias(), signed(accuracy.bias()) + error(accuracy.biasError()));
  }

  /** +1.2% or −0.3%. */
  public static String signed(@Nullable Double share) {
    return (share != null && share >= 0.0005 ? "+" : "") + Numbers.percent(share, 1);
  }

  private static String error(@Nullable Double error) {
    return error == null ? "" : "\u00a0(" + Numbers.fixed(100 * error, 1) + ")";
  }
}
