package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import kcor.archive.Archive;
import kcor.archive.RunRecord;
import kcor.web.access.Address;
import kcor.web.access.Guard;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;
import org.jspecify.annotations.Nullable;

/** Where a run's owner makes and revokes links for reviewers. */
final class LinkPages {
  private static final int MOST_UNSHOWN = 100;
  private static final int LONGEST_NAME = 100;

  private final Pages pages;
  private final Incoming incoming;
  private final Archive archive;
  private final Address address;

  /** New links on their way to the page that shows them once, by a random ticket. */
  private final Map<String, String> unshown = new LinkedHashMap<>();

  LinkPages(Pages pages, Incoming incoming, Archive archive, Address address) {
    this.pages = pages;
    this.incoming = incoming;
    this.archive = archive;
    this.address = address;
  }

  void addTo(Routes routes) {
    routes.get(
        "/runs/{id}/links",
        request ->
            show(
                request, RunPages.finished(request, archive), collect(request.queryParam("made"))));
    routes.post("/runs/{id}/links", this::create);
    routes.post("/runs/{id}/links/{link}/revoke", this::revoke);
  }

  /** A browser is sent on to the list, so that reloading makes no second link. */
  private void create(Context request) {
    RunRecord run = RunPages.finished(request, archive);
    try (Submission form = incoming.form(request)) {
      String name = form.field("name").strip();
      if (name.length() > LONGEST_NAME) {
        throw Refusal.badRequest(
            "A link's name may have " + LONGEST_NAME + " characters. Shorten it.");
      }
      String token = archive.links().create(run.id(), !form.field("anonymous").isEmpty(), name);
      String link = address.linkBase(Guard.host(request)) + "/review/" + token;
      if (form.fields().containsKey("name")) {
        Routes.seeOther(request, "/runs/" + run.id() + "/links?made=" + deposit(link));
      } else {
        request.status(HttpStatus.CREATED);
        show(request, run, link);
      }
    }
  }

  private synchronized String deposit(String link) {
    String ticket = UUID.randomUUID().toString();
    unshown.put(ticket, link);
    if (unshown.size() > MOST_UNSHOWN) {
      unshown.remove(unshown.keySet().iterator().next());
    }
    return ticket;
  }

  /** The archive keeps only a link's hash, so this is the one time that it can be shown. */
  private synchronized String collect(@Nullable String ticket) {
    return Objects.requireNonNullElse(unshown.remove(ticket), "");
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
    request.header("Cache-Control", "no-store");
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
