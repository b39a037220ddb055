package kcor.protocol;

import java.util.List;
import java.util.regex.Pattern;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's {@code data} section.
 *
 * @param maxDose higher dose counts join this group
 * @param followUpEnd the last week used, where the protocol sets one
 * @param allowRepeatedRows whether a file in which every row stands twice is meant so
 */
public record DataSpec(
    Layout layout,
    @Nullable String source,
    FileFormat format,
    List<ExcludeRule> exclude,
    @Nullable Integer maxDose,
    @Nullable IsoWeek followUpEnd,
    boolean allowRepeatedRows) {
  private static final Pattern DOSES = Pattern.compile("\\d{1,9}\\+?");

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
