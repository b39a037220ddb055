package kcor.protocol;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's {@code data} section.
 *
 * @param maxDose higher dose counts join this group
 * @param followUpEnd the last week used, where the protocol sets one
 * @param allowRepeatedRows whether a file in which every row stands twice is meant so
 * @param labels what readers are to call each group or arm, by its value in the data
 */
public record DataSpec(
    Layout layout,
    @Nullable String source,
    FileFormat format,
    List<ExcludeRule> exclude,
    @Nullable Integer maxDose,
    @Nullable IsoWeek followUpEnd,
    boolean allowRepeatedRows,
    Map<String, String> labels) {
  private static final Pattern DOSES = Pattern.compile("\\d{1,9}\\+?");

  public DataSpec(
      Layout layout,
      @Nullable String source,
      FileFormat format,
      List<ExcludeRule> exclude,
      @Nullable Integer maxDose,
      @Nullable IsoWeek followUpEnd,
      boolean allowRepeatedRows) {
    this(layout, source, format, exclude, maxDose, followUpEnd, allowRepeatedRows, Map.of());
  }

  /**
   * The group that a label in the data stands for, once doses above {@code maxDose} have joined it.
   */
  public String groupOf(String label) {
    boolean higher =
        maxDose != null
            && DOSES.matcher(label).matches()
            && Integer.parseInt(label.replace("+", "")) > maxDose;
    return higher ? String.valueOf(maxDose) : label;
  }
}
