package kcor.web.site;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kcor.archive.Archive;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import kcor.run.Downloads;
import kcor.run.files.FileNames;
import kcor.web.http.PageWords;
import kcor.web.site.Estimates.Estimate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What lists say of each run: its primary estimate, or why it has none. */
final class RunSummaries {
  private static final int MOST_REMEMBERED = 500;

  private final Archive archive;
  private final Downloads downloads;

  /** A finished run never changes, and its results can be megabytes. */
  private final Map<String, Summary> remembered = new ConcurrentHashMap<>();

  /**
   * One row of a list.
   *
   * @param result the estimate, or what stands in its place
   * @param tone the style of its badge; empty where it is an estimate
   * @param about what was estimated; may be empty
   * @param caution what a reader of the number must know; may be empty
   */
  record Summary(RunRecord run, String result, String tone, String about, String caution) {
    public boolean done() {
      return run.status() == RunStatus.DONE;
    }
  }

  RunSummaries(Archive archive, Downloads downloads) {
    this.archive = archive;
    this.downloads = downloads;
  }

  List<Summary> of(List<RunRecord> runs) {
    return runs.stream().map(this::of).toList();
  }

  Summary of(RunRecord run) {
    if (run.status() != RunStatus.DONE) {
      return new Summary(run, new PageWords().status(run.status()), Keys.of(run.status()), "", "");
    } else if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(run.id(), id -> summarize(run));
  }

  /** The results.json of a run that is done. */
  JsonNode results(RunRecord run) {
    return JsonMapper.shared()
        .readTree(downloads.get(run.id(), FileNames.RESULTS, false).orElseThrow().bytes());
  }

  private Summary summarize(RunRecord run) {
    Protocol protocol = archive.runs().protocol(run);
    List<Estimate> estimates = Estimates.of(protocol, results(run));
    if (estimates.isEmpty()) {
      return new Summary(run, "Simulated plan", "plain", "", "");
    }
    Estimate primary = estimates.get(0);
    if (estimates.stream().allMatch(each -> each.value().isEmpty())) {
      return new Summary(run, "All withheld", "warn", "", "");
    } else if (primary.value().isEmpty()) {
      return new Summary(run, "Primary estimate withheld", "warn", primary.name(), "");
    }
    return new Summary(
        run,
        primary.value(),
        "",
        primary.name() + ": " + primary.kind(),
        caution(primary, protocol));
  }

  private static String caution(Estimate primary, Protocol protocol) {
    if (protocol.isExploratory()) {
      return primary.passed() ? "Exploratory" : "Exploratory; failed its gates";
    } else if (primary.flags().stream().anyMatch(flag -> flag.topic().equals("reference-check"))) {
      return "Depends on the reference period";
    }
    return primary.flags().isEmpty() ? "" : "With warnings";
  }
}
