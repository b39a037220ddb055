package kcor.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a row of the data stands for, and the columns that say it. */
public sealed interface Layout {
  /**
   * A row is a week of a stratum.
   *
   * @param strata further columns that the protocol vouches for as true strata, safe to sum over
   */
  record Counts(
      String week,
      String birthYear,
      String group,
      String atRisk,
      String deaths,
      @Nullable String enrollment,
      List<String> strata)
      implements Layout {}

  /**
   * A row is a person. Columns that the protocol does not name are null or empty, and must come
   * from recognizing the file's format. At most one of {@code birthYear} and {@code age} is named,
   * and at most one of {@code doses} and {@code group}; {@code age} comes with {@code ageYear}.
   */
  record Records(
      @Nullable String birthYear,
      @Nullable String age,
      @Nullable Integer ageYear,
      @Nullable String death,
      List<String> doses,
      @Nullable String group,
      @Nullable String censor,
      @Nullable String id)
      implements Layout {}

  /** A row is a subject with a time and an event. A weight column comes with its kind. */
  record Survival(
      String time,
      String event,
      String arm,
      @Nullable String weight,
      @Nullable WeightKind weightKind,
      @Nullable String eventValue,
      @Nullable String reference,
      @Nullable String timeUnit)
      implements Layout {}

  /** What a weight column means. */
  enum WeightKind {
    /** The row stands for that many identical subjects. */
    FREQUENCY,
    /** The row is one subject, weighted by an inverse probability. */
    SAMPLING
  }
}
