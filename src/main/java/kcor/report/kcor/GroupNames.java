package kcor.report.kcor;

import java.util.Map;
import kcor.method.kcor.GroupPair;
import kcor.model.Internal;
import kcor.protocol.Protocol;

/** What a report calls a protocol's groups: by their labels, or else as the data write them. */
@Internal
public final class GroupNames {
  /** For when the protocol is not at hand. */
  public static final GroupNames NONE = new GroupNames(Map.of());

  private final Map<String, String> labels;

  private GroupNames(Map<String, String> labels) {
    this.labels = labels;
  }

  public static GroupNames of(Protocol protocol) {
    return new GroupNames(Map.of());
  }

  /** For a heading, a cell or a legend: "Unvaccinated", or "Group 0". */
  public String group(String value) {
    return labels.getOrDefault(value, Names.group(value));
  }

  /** "group “Unvaccinated”", or "group 0". */
  public String groupInSentence(String value) {
    return labels.containsKey(value) ? "group " + quoted(value) : Names.groupInSentence(value);
  }

  /** "Two doses against Unvaccinated", or "Group 2 against 0". */
  public String pair(GroupPair pair) {
    return hasLabel(pair)
        ? group(pair.numerator()) + " against " + group(pair.denominator())
        : Names.pair(pair);
  }

  /** The same without the word "Group", for narrow places. */
  public String shortPair(GroupPair pair) {
    return hasLabel(pair) ? pair(pair) : Names.shortPair(pair);
  }

  /** "“Two doses” against “Unvaccinated”", or "group 2 against 0". */
  public String pairInSentence(GroupPair pair) {
    return hasLabel(pair)
        ? quoted(pair.numerator()) + " against " + quoted(pair.denominator())
        : Names.pairInSentence(pair);
  }

  private String quoted(String value) {
    return labels.containsKey(value) ? "“" + labels.get(value) + "”" : Names.groupInSentence(value);
  }

  private boolean hasLabel(GroupPair pair) {
    return labels.containsKey(pair.numerator()) || labels.containsKey(pair.denominator());
  }
}
