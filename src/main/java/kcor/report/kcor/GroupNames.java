package kcor.report.kcor;

import java.util.function.UnaryOperator;
import kcor.method.kcor.GroupPair;
import kcor.model.Internal;
import kcor.protocol.Protocol;

/** What a report calls a protocol's groups: by their labels, or else as the data write them. */
@Internal
public final class GroupNames {
  /** For when the protocol is not at hand. */
  public static final GroupNames NONE = new GroupNames(Names::group);

  private final UnaryOperator<String> names;

  private GroupNames(UnaryOperator<String> names) {
    this.names = names;
  }

  public static GroupNames of(Protocol protocol) {
    return new GroupNames(protocol::groupName);
  }

  /** For a heading, a cell or a legend: "Unvaccinated", "2 doses" or "Group 0". */
  public String group(String value) {
    return names.apply(value);
  }

  /** "group “Unvaccinated”", or "group 0". */
  public String groupInSentence(String value) {
    return isNamed(value) ? "group " + quoted(value) : Names.groupInSentence(value);
  }

  /** "Two doses against Unvaccinated", or "Group 2 against 0". */
  public String pair(GroupPair pair) {
    return isNamed(pair)
        ? group(pair.numerator()) + " against " + group(pair.denominator())
        : Names.pair(pair);
  }

  /** The same without the word "Group", for narrow places. */
  public String shortPair(GroupPair pair) {
    return isNamed(pair) ? pair(pair) : Names.shortPair(pair);
  }

  /** "“Two doses” against “Unvaccinated”", or "group 2 against 0". */
  public String pairInSentence(GroupPair pair) {
    return isNamed(pair)
        ? quoted(pair.numerator()) + " against " + quoted(pair.denominator())
        : Names.pairInSentence(pair);
  }

  /** "“Unvaccinated”", or "group 0". */
  String quoted(String value) {
    return isNamed(value) ? "“" + group(value) + "”" : Names.groupInSentence(value);
  }

  private boolean isNamed(String value) {
    return !group(value).equals(Names.group(value));
  }

  private boolean isNamed(GroupPair pair) {
    return isNamed(pair.numerator()) || isNamed(pair.denominator());
  }
}
