package kcor.web.site;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kcor.archive.RunRecord;

/**
 * Links that a stored report cannot hold, since it must open without this server. They are added
 * for its owner only: a reviewer's link opens no other run.
 */
final class ReportLinks {
  private static final int SHORT_HASH = 8;

  /**
   * A gate's name as a cell of its own. Users' text cannot match, since its brackets are escaped.
   */
  private static final Pattern GATE =
      Pattern.compile(
          "(<th[^>]*>)(Fixed cohort|Shared environment|Quiet window|Linearity|Drift|Stability|Time axis|Identified|Reference check)((?: \\([A\\d, ]+\\))?</th>)");

  private ReportLinks() {}

  /** Links each gate to the glossary, and each other protocol's hash to its latest run. */
  static String added(String page, RunRecord own, List<RunRecord> onSameData) {
    Map<String, String> runOfHash = new HashMap<>();
    onSameData.stream()
        .filter(run -> !run.sha256().equals(own.sha256()))
        .forEach(run -> runOfHash.put(run.sha256().substring(0, SHORT_HASH), run.id()));
    String linked = page;
    for (Map.Entry<String, String> other : runOfHash.entrySet()) {
      String hash = "<code>" + other.getKey() + "</code>";
      linked = linked.replace(hash, "<a href=\"/runs/" + other.getValue() + "\">" + hash + "</a>");
    }
    return GATE.matcher(linked)
        .replaceAll(gate -> "$1<a href=\"/help/glossary#" + anchor(gate.group(2)) + "\">$2</a>$3");
  }

  private static String anchor(String gate) {
    return gate.equals("Quiet window")
        ? "quiet-window-gate"
        : gate.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
