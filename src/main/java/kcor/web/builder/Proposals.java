package kcor.web.builder;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Answers that a file's groups and dates suggest. The quiet window, the horizon and the estimand
 * are never proposed: they must come from what the user knows.
 */
final class Proposals {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?i)0|no|none|false|control|placebo|reference|un(vaccinated|exposed|treated)");
  private static final int MOST_COMPARISONS = 2;
  private static final int DECADE = 10;

  private final Map<String, String> proposed = new LinkedHashMap<>();
  private final Answers answers;

  private Proposals(Answers answers) {
    this.answers = answers;
  }

  /** By the name of their field. Nothing is proposed for what is already answered. */
  static Map<String, String> of(ProtocolForm form, Answers answers, DataOutline outline) {
    Proposals proposals = new Proposals(answers);
    List<String> groups = new Offers(form, answers, outline).values(Field.Offer.GROUPS);
    if (groups.isEmpty() && !answers.all("data.columns.doseDate").isEmpty()) {
      // How many doses people had shows only once their rows are put together.
      groups = List.of("0", "1");
    }
    Optional<String> reference = groups.stream().filter(REFERENCE.asMatchPredicate()).findFirst();
    if (form == ProtocolForm.SURVIVAL) {
      reference.ifPresent(arm -> proposals.propose("data.reference", arm));
      proposals.names(groups);
    } else {
      outline.enrollments().stream()
          .findFirst()
          .ifPresent(week -> proposals.propose("kcor.enrollment", week));
      proposals.birthYears(outline.birthYears(), form == ProtocolForm.RECORDS);
      if (!groups.isEmpty()) {
        proposals.comparisons(groups, reference.orElse(groups.get(0)));
      }
    }
    return proposals.proposed;
  }

  /** A year in counts may stand for a band that it starts, so counts get whole bands from there. */
  private void birthYears(List<String> span, boolean ofPeople) {
    if (span.isEmpty() || !answers.all("kcor.birthYears.from").isEmpty()) {
      return;
    }
    int band =
        Math.max(
            1, answers.number("kcor.birthYears.band").map(BigDecimal::intValue).orElse(DECADE));
    int first = Integer.parseInt(span.get(0));
    int from = ofPeople ? first - first % DECADE : first;
    int last = Integer.parseInt(span.get(1));
    int bands = (last - from) / band + 1;
    propose("kcor.birthYears.from", Integer.toString(from));
    propose("kcor.birthYears.to", Integer.toString(ofPeople ? last : from + bands * band - 1));
  }

  private void comparisons(List<String> groups, String reference) {
    if (!answers.all("kcor.comparisons[1].numerator").isEmpty()) {
      return;
    }
    List<String> others =
        groups.stream().filter(group -> !group.equals(reference)).limit(MOST_COMPARISONS).toList();
    for (int i = 0; i < others.size(); i++) {
      propose("kcor.comparisons[" + (i + 1) + "].numerator", others.get(i));
      propose("kcor.comparisons[" + (i + 1) + "].denominator", reference);
    }
    names(Stream.concat(Stream.of(reference), others.stream()).toList());
  }

  /** A row for each group, in which only the name is left to type. */
  private void names(List<String> groups) {
    for (int i = 0; i < groups.size() && answers.rows(CommonSteps.LABELS) == 0; i++) {
      propose("_labels[" + (i + 1) + "].value", groups.get(i));
    }
  }

  private void propose(String field, String answer) {
    if (answers.all(field).isEmpty()) {
      proposed.put(field, answer);
    }
  }
}
