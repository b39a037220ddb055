package kcor.web.site;

import kcor.archive.RunRecord;

/**
 * One run's report, as one reader may see it. Templates get this and never the run, whose record
 * may name the authors.
 *
 * @param title empty in the anonymous form, whose files alone say what may be said
 * @param home the address of the report
 * @param files what the addresses of its files start with
 * @param registration the address of its registration; empty if it has none
 */
record ReportView(
    String runId,
    String title,
    boolean anonymous,
    boolean reviewer,
    String home,
    String files,
    String registration) {
  static ReportView forOwner(RunRecord run, boolean anonymous) {
    String home = "/runs/" + run.id();
    return new ReportView(
        run.id(),
        anonymous ? "" : run.title(),
        anonymous,
        false,
        home,
        anonymous ? home + "/anonymous" : home,
        run.registration() == null ? "" : "/registrations/" + run.registration());
  }

  static ReportView forReviewer(RunRecord run, boolean anonymous, String token) {
    String home = "/review/" + token;
    return new ReportView(
        run.id(),
        anonymous ? "" : run.title(),
        anonymous,
        true,
        home,
        home,
        run.registration() == null ? "" : home + "/registration");
  }

  String downloadName(String file) {
    return DownloadNames.of(title, runId, file);
  }
}
