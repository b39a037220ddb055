package kcor.run.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import kcor.archive.SettingChange;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** Words the other protocols that have been run on a report's data. */
final class OtherProtocols {
  static final String TABLE = "other-protocols";

  private static final int MOST_DIFFERENCES = 6;
  private static final int SHORT_HASH = 8;

  /** Keys that are only printed, and so cannot have changed a result. */
  private static final String PROSE =
      "title|authors.*|question|data\\.(source|labels).*|.*\\.justification|report\\.pageSize";

  private OtherProtocols() {}

  static Table table(List<Standing.OtherProtocol> others) {
    Table.Builder table =
        Table.of(TABLE, "Other protocols run on the same data")
            .caption(
                "Every other protocol that this archive has run on these data or part of them, with"
                    + " the values in which it differs from this report’s.")
            .columns(
                "Protocol", "Registration", "First run", "Looks", "Data shared", "Its settings")
            .note(
                "Hashes and ids are cut to their first characters; manifest.json has them whole,"
                    + " with every difference.");
    for (Standing.OtherProtocol other : others) {
      table.row(
          Text.of(shortHash(other.sha256()), " ", other.title()),
          other.registration() == null ? "None" : shortHash(other.registration()),
          Words.time(other.firstRunAt()),
          looks(other),
          Objects.requireNonNullElse(other.overlap(), "the same data"),
          differences(other, MOST_DIFFERENCES));
    }
    return table.build();
  }

  /** The verify page shows a rerun's values too. */
  static boolean gaveResults(Standing.OtherProtocol other) {
    return other.runsDone() > 0 || verifications(other) > 0;
  }

  private static int verifications(Standing.OtherProtocol other) {
    return Objects.requireNonNullElse(other.verifications(), 0);
  }

  private static String looks(Standing.OtherProtocol other) {
    List<String> looks = new ArrayList<>();
    if (other.runs() > 0) {
      looks.add(
          Words.plural(other.runs(), "run")
              + ", "
              + (other.runsDone() == 0 ? "no results" : other.runsDone() + " with results"));
    }
    if (verifications(other) > 0) {
      looks.add(Words.plural(verifications(other), "rerun") + " on the verify page");
    }
    return String.join("; ", looks);
  }

  /** The other protocol's own values of the first few settings that differ. */
  static String differences(Standing.OtherProtocol other, int most) {
    List<SettingChange> changes =
        other.differences().stream().filter(each -> !each.key().matches(PROSE)).toList();
    if (changes.isEmpty()) {
      return "the same analysis";
    }
    String first =
        changes.stream()
            .limit(most)
            .map(change -> change.key() + ": " + HistoryReport.shown(change.after()))
            .collect(Collectors.joining("; "));
    int more = changes.size() - most;
    return more > 0 ? first + ", and " + Words.plural(more, "more difference") : first;
  }

  static Text shortHash(String hash) {
    return Text.code(hash.substring(0, Math.min(SHORT_HASH, hash.length())));
  }
}
