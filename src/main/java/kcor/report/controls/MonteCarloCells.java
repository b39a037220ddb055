package kcor.report.controls;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Words;
import kcor.report.kcor.Names;
import org.jspecify.annotations.Nullable;

/** Simulated figures as percentages, each with its Monte Carlo standard error in brackets. */
public final class MonteCarloCells {
  /** What the measures mean, for a note under a table of them. */
  public static final String MEASURES =
      "Brackets hold Monte Carlo standard errors, in percentage points. Bias and coverage are"
          + " among the data sets that the gates reported; the other shares are of all data sets."
          + " Power: reported, with the whole interval on the effect’s side. Reported yet wrong:"
          + " reported, with an interval that misses the truth.";

  public static final String REFERENCE =
      "Morris TP, White IR, Crowther MJ. Using simulation studies to evaluate statistical methods."
          + " Statistics in Medicine 2019;38(11):2074–2102.";

  private static final int FEWEST_FOR_A_PERCENTAGE = 20;

  private MonteCarloCells() {}

  /** A share of very few data sets is given as a count, since its standard error would flatter. */
  public static Cell share(@Nullable Share share) {
    if (share == null) {
      return Cell.MISSING;
    }
    return Cell.number(
        share.value(),
        share.of() < FEWEST_FOR_A_PERCENTAGE
            ? share.count() + "\u00a0of\u00a0" + share.of()
            : Numbers.percent(share.value(), 1) + error(share.error()));
  }

  /** A whole percentage, for running text and summaries. */
  public static String rounded(@Nullable Share share) {
    return Numbers.percent(share == null ? null : share.value(), 0);
  }

  /** The gates that withheld, each with its share of the data sets. */
  public static String gates(Performance performance) {
    List<String> gates = new ArrayList<>();
    performance
        .withheldBy()
        .forEach(
            (gate, share) ->
                gates.add(Names.gate(gate) + "\u00a0" + Numbers.percent(share.value(), 1)));
    return gates.isEmpty() ? Numbers.MISSING : Words.capitalized(String.join(", ", gates));
  }

  public static Cell bias(Accuracy accuracy) {
    return Cell.number(accuracy.bias(), signed(accuracy.bias()) + error(accuracy.biasError()));
  }

  /** +1.2% or −0.3%. */
  static String signed(@Nullable Double share) {
    return (share != null && share >= 0.0005 ? "+" : "") + Numbers.percent(share, 1);
  }

  private static String error(@Nullable Double error) {
    return error == null ? "" : "\u00a0(" + Numbers.fixed(100 * error, 1) + ")";
  }
}
