package kcor.protocol;

import java.util.List;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/** What a row of the data stands for, and the columns that say it. */
public sealed interface Layout {
  /**
   * A row is a week of a stratum.
   *
   * @param birthYear the column of births; of ages where {@code ageYear} is given
   * @param strata further columns that the protocol vouches for as true strata, safe to sum over
   * @param year the column of years, where {@code week} holds bare week numbers
   * @param groups each group's columns, where a row holds all groups; {@code group}, {@code atRisk}
   *     and {@code deaths} are then empty
   */
  record Counts(
      String week,
      String birthYear,
      String group,
      String atRisk,
      String deaths,
      @Nullable String enrollment,
      List<String> strata,
      @Nullable String year,
      @Nullable Integer ageYear,
      List<GroupColumns> groups)
      implements Layout {
    public Counts(
        String week,
        String birthYear,
        String group,
        String atRisk,
        String deaths,
        @Nullable String enrollment,
        List<String> strata) {
      this(week, birthYear, group, atRisk, deaths, enrollment, strata, null, null, List.of());
    }
  }

  /** The two columns of one group, in counts that have the groups side by side. */
  @Internal
  record GroupColumns(String label, String atRisk, String deaths) {}

  /**
   * A row is a person. Columns that the protocol does not name are null or empty, and must come
   * from recognizing the file's format. At most one of {@code birthYear} and {@code age} is named,
   * and at most one of {@code doses}, {@code doseDate} and {@code group}; {@code age} comes with
   * {@code ageYear}.
   *
   * @param doseDate where a row is a dose, its date; it comes with {@code id}
   * @param exit the last date of follow-up; with {@code died}, in place of {@code death} and {@code
   *     censor}
   * @param eventValue the value of {@code died} that marks a death
   */
  record Records(
      @Nullable String birthYear,
      @Nullable String age,
      @Nullable Integer ageYear,
      @Nullable String death,
      List<String> doses,
      @Nullable String group,
      @Nullable String censor,
      @Nullable String id,
      @Nullable String doseDate,
      @Nullable String exit,
      @Nullable String died,
      @Nullable String eventValue)
      implements Layout {
    public Records(
        @Nullable String birthYear,
        @Nullable String age,
        @Nullable Integer ageYear,
        @Nullable String death,
        List<String> doses,
        @Nullable String group,
        @Nullable String censor,
        @Nullable String id) {
      this(birthYear, age, ageYear, death, doses, group, censor, id, null, null, null, null);
    }
  }

  /**
   * A row is a subject with a time and an event. A weight column comes with its kind.
   *
   * @param time the column of times; where dates take its place, the same column as {@code end}
   * @param entry the time after which the row is at risk
   * @param start the date on which follow-up starts; it comes with {@code end}
   * @param censoredValues the values of {@code event} that count as censored; empty if not stated
   */
  record Survival(
      String time,
      String event,
      String arm,
      @Nullable String weight,
      @Nullable WeightKind weightKind,
      @Nullable String eventValue,
      @Nullable String reference,
      @Nullable String timeUnit,
      @Nullable String id,
      @Nullable String entry,
      @Nullable String start,
      @Nullable String end,
      List<String> censoredValues)
      implements Layout {
    public Survival(
        String time,
        String event,
        String arm,
        @Nullable String weight,
        @Nullable WeightKind weightKind,
        @Nullable String eventValue,
        @Nullable String reference,
        @Nullable String timeUnit) {
      this(
          time,
          event,
          arm,
          weight,
          weightKind,
          eventValue,
          reference,
          timeUnit,
          null,
          null,
          null,
          null,
          List.of());
    }
  }

  /** What a weight column means. */
  enum WeightKind {
    /** The row stands for that many identical subjects. */
    FREQUENCY,
    /** The row is one subject, weighted by an inverse probability. */
    SAMPLING
  }
}
