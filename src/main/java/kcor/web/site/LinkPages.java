package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.RunRecord;
import kcor.web.access.Address;
import kcor.web.access.Guard;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** Where a run's owner makes and revokes links for reviewers. */
record LinkPages(Pages pages, Incoming incoming, Archive archive, Address address) {
  void addTo(Routes routes) {
    routes.get(
        "/runs/{id}/links", request -> show(request, RunPages.finished(request, archive), ""));
    routes.post("/runs/{id}/links", this::create);
    routes.post("/runs/{id}/links/{link}/revoke", this::revoke);
  }

  /**
   * The archive keeps only a link's hash, so this answer is the one place where it can be shown.
   */
  private void create(Context request) {
    RunRecord run = RunPages.finished(request, archive);
    try (Submission form = incoming.form(request)) {
      String token = archive.links().create(run.id(), !form.field("anonymous").isEmpty());
      request.status(HttpStatus.CREATED).header("Cache-Control", "no-store");
      show(request, run, address.linkBase(Guard.host(request)) + "/review/" + token);
    }
  }

  private void revoke(Context request) {
    String run = RunPages.finished(request, archive).id();
    String link = request.pathParam("link");
    if (archive.links().of(run).stream().noneMatch(each -> each.id().equals(link))) {
      throw Refusal.notFound("link");
    }
    archive.links().revoke(link);
    Routes.seeOther(request, "/runs/" + run + "/links");
  }

  private void show(Context request, RunRecord run, String newLink) {
    pages.show(
        request,
        "links",
        Map.of(
            "view",
            ReportView.forOwner(run, false),
            "tab",
            "links",
            "links",
            archive.links().of(run.id()),
            "newLink",
            newLink,
            "localOnly",
            address.isLocalOnly()));
  }
}
