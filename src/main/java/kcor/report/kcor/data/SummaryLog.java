package kcor.report.kcor.data;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitStatus;
import kcor.method.kcor.fit.Obstacle;
import kcor.model.CountMask;
import kcor.model.Keys;
import org.jspecify.annotations.Nullable;

/** {@code KCOR_summary.log}: one line a cohort, as the KCOR 6.0 specification (6.4) lays it out. */
public final class SummaryLog {
  private static final String ALL_AGES = "-2";

  /** What could end a field or a line, and the sign that escapes it. */
  private static final Pattern RESERVED = Pattern.compile("[,=%\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private SummaryLog() {}

  public static List<String> lines(KcorResults results, CountMask mask) {
    Disclosure disclosure = Disclosure.of(results, mask);
    return results.cohorts().stream()
        .map(
            cohort ->
                line(cohort, disclosure) + ofOtherFit(results.settings().fit(), cohort, disclosure))
        .toList();
  }

  public static byte[] bytes(KcorResults results, CountMask mask) {
    return (String.join("\n", lines(results, mask)) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String line(Cohort cohort, Disclosure disclosure) {
    boolean masked = disclosure.hidesFit(cohort);
    CohortFit fit = cohort.fit();
    CohortFit shown = masked ? null : fit;
    Obstacle obstacle = cohort.obstacle();
    return String.join(
        ",",
        "KCOR6_FIT",
        "EnrollmentDate=" + cohort.enrollment().toString().replace('-', '_'),
        "YoB=" + (cohort.band().kind() == Band.Kind.ALL ? ALL_AGES : cohort.band().label()),
        "Dose=" + escaped(cohort.group()),
        "k_hat=" + number(shown == null ? null : shown.k()),
        "theta_hat=" + number(shown == null ? null : shown.theta()),
        "RMSE_Hobs=" + number(shown == null || !shown.hasRmse() ? null : shown.rmse()),
        "n_obs="
            + (fit == null ? 0 : disclosure.hidesEnd(cohort) ? "" : cohort.fittedWeeks().weeks()),
        "success=" + (fit == null ? 0 : 1),
        "note=" + (obstacle != null ? Keys.of(obstacle) : masked ? "masked" : "ok"));
  }

  /** The specification knows the cumulative fit alone, so any other says more after its fields. */
  private static String ofOtherFit(FitMethod method, Cohort cohort, Disclosure disclosure) {
    CohortFit fit = disclosure.hidesFit(cohort) ? null : cohort.fit();
    FitStatus status = fit == null ? null : fit.status();
    return method == FitMethod.CUMULATIVE
        ? ""
        : ",fit="
            + Keys.of(method)
            + (fit == null || fit.thetaSe() == null ? "" : ",theta_se=" + number(fit.thetaSe()))
            + (status == null ? "" : ",status=" + status.key());
  }

  private static String number(@Nullable Double value) {
    return value == null ? "" : String.format(Locale.ROOT, "%.6e", value);
  }

  /** A user's label, percent-encoded where it could forge a field or a line. */
  private static String escaped(String label) {
    HexFormat percent = HexFormat.of().withPrefix("%").withUpperCase();
    return RESERVED
        .matcher(label)
        .replaceAll(match -> percent.formatHex(match.group().getBytes(StandardCharsets.UTF_8)));
  }
}
