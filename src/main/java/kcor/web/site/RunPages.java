package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import kcor.archive.Archive;
import kcor.archive.Page;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.run.queue.RunQueue;
import kcor.run.queue.RunState;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;

/** The list of runs, and each run's progress, report and files. */
record RunPages(
    Pages pages,
    Archive archive,
    RunQueue queue,
    UploadPages uploads,
    Reports reports,
    RunSummaries summaries) {
  void addTo(Routes routes) {
    routes.get("/runs", this::list);
    routes.get("/runs/{id}", this::show);
    routes.post("/runs/{id}/cancel", this::cancel);
    routes.get(
        "/runs/{id}/downloads", request -> reports.showDownloads(request, view(request, false)));
    routes.get(
        "/runs/{id}/anonymous/downloads",
        request -> reports.showDownloads(request, view(request, true)));
    routes.get(
        "/runs/{id}/anonymous/{file}", request -> reports.send(request, view(request, true)));
    routes.get(
        "/runs/{id}/anonymous/{folder}/{file}",
        request -> reports.sendExhibit(request, view(request, true)));
    routes.get(
        "/runs/{id}/{folder}/{file}",
        request -> reports.sendExhibit(request, view(request, false)));
    routes.get("/runs/{id}/{file}", request -> reports.send(request, view(request, false)));
  }

  /** The run in a request's path, which must have a report. */
  static RunRecord finished(Context request, Archive archive) {
    RunRecord run = named(request, archive);
    if (run.status() != RunStatus.DONE) {
      throw new Refusal(
          HttpStatus.NOT_FOUND,
          run.status().hasEnded()
              ? "This run ended without a report, so it has no files. Start a new run."
              : "This run has no files yet. Ask again when it is done.");
    }
    return run;
  }

  private static RunRecord named(Context request, Archive archive) {
    return archive.runs().find(request.pathParam("id")).orElseThrow(() -> Refusal.notFound("run"));
  }

  private ReportView view(Context request, boolean anonymous) {
    return ReportView.forOwner(finished(request, archive), anonymous);
  }

  private void list(Context request) {
    Listing listing = Listing.of(request);
    Page<RunRecord> page =
        archive.runs().list(listing.words(), listing.before(), Listing.PAGE_SIZE);
    Map<String, Object> values = new HashMap<>(listing.values("/runs", page));
    values.put("runs", summaries.of(page.items()));
    pages.show(request, "runs", values);
  }

  private void show(Context request) {
    RunRecord run = named(request, archive);
    RunState state = queue.state(run.id()).orElseThrow();
    switch (state.status()) {
      case DONE -> reports.showReport(request, ReportView.forOwner(run, false));
      case FAILED ->
          uploads.showFailure(
              request, run, Objects.requireNonNullElse(state.error(), "The run failed."));
      case CANCELLED -> pages.show(request, "cancelled", Map.of("run", run));
      case QUEUED, RUNNING ->
          pages.show(
              request,
              "progress",
              Map.of("run", run, "state", state, "refreshes", request.queryParam("still") == null));
    }
  }

  private void cancel(Context request) {
    String id = named(request, archive).id();
    queue.cancel(id);
    Routes.seeOther(request, "/runs/" + id);
  }
}
