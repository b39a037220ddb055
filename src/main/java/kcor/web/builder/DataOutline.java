package kcor.web.builder;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the builder offers from a data file. The server keeps none of it: it travels in the form.
 *
 * @param labels the distinct values, without counts, of the columns that may hold groups
 * @param weeks the first and the last week; empty if unknown
 * @param birthYears the first and the last birth year; empty if unknown
 * @param notes what else was noticed, each a name and a value
 * @param enrollments the weeks in which its cohorts seem to start
 * @param questions what it leaves in doubt
 */
record DataOutline(
    String file,
    List<String> sheets,
    List<String> columns,
    Map<String, List<String>> labels,
    List<String> weeks,
    List<String> birthYears,
    Map<String, String> notes,
    List<String> enrollments,
    List<Question> questions) {
  static final String FIELD = "_outline";
  static final DataOutline NONE = of("", List.of(), List.of());

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .changeDefaultNullHandling(standard -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  /** A file whose rows have not been read. */
  static DataOutline of(String file, List<String> sheets, List<String> columns) {
    return new DataOutline(
        file, sheets, columns, Map.of(), List.of(), List.of(), Map.of(), List.of(), List.of());
  }

  DataOutline asking(List<Question> doubts) {
    return new DataOutline(
        file, sheets, columns, labels, weeks, birthYears, notes, enrollments, doubts);
  }

  /** Whether it was read through with nothing in doubt. */
  boolean isSettled() {
    return questions.isEmpty() && !columns.isEmpty();
  }

  /** A damaged outline costs only the suggestions, so it is dropped. */
  static DataOutline carriedIn(Map<String, List<String>> sent) {
    try {
      return sent.getOrDefault(FIELD, List.of()).stream()
          .map(json -> JSON.readValue(json, DataOutline.class))
          .filter(outline -> outline != null)
          .findFirst()
          .orElse(NONE);
    } catch (JacksonException e) {
      return NONE;
    }
  }

  String json() {
    return JSON.writeValueAsString(this);
  }

  List<String> labelsOf(String column) {
    return labels.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(column))
        .findFirst()
        .map(Map.Entry::getValue)
        .orElse(List.of());
  }
}
