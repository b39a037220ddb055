package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.Registrations;
import kcor.protocol.Protocol;
import kcor.run.RegistrationReports;
import kcor.run.files.FileNames;
import kcor.web.http.Attachments;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;

/** The list of registrations, and each one's page and files. */
record RegistrationPages(
    Pages pages, Archive archive, RegistrationReports reports, RunSummaries summaries) {
  void addTo(Routes routes) {
    routes.get("/registrations", this::list);
    routes.get("/registrations/{id}", this::show);
    routes.get("/registrations/{id}/anonymous/{file}", request -> send(request, true));
    routes.get("/registrations/{id}/{file}", request -> send(request, false));
  }

  /** The registration in a request's path. */
  static Registration named(Context request, Archive archive) {
    return archive
        .registrations()
        .find(request.pathParam("id"))
        .orElseThrow(() -> Refusal.notFound("registration"));
  }

  /** The same, which must not have been withdrawn. */
  static Registration standing(Context request, Archive archive) {
    Registration registration = named(request, archive);
    if (registration.withdrawal() != null) {
      throw new Refusal(
          HttpStatus.CONFLICT,
          "This registration has been withdrawn, and can only be read. To go on with its protocol, register it anew.");
    }
    return registration;
  }

  private void list(Context request) {
    Listing listing = Listing.of(request);
    Map<String, Object> values =
        new HashMap<>(
            listing.values(
                "/registrations",
                archive
                    .registrations()
                    .list(listing.words(), listing.before(), Listing.PAGE_SIZE)));
    values.put("head", archive.head());
    pages.show(request, "registrations", values);
  }

  private void show(Context request) {
    Registration registration = named(request, archive);
    Registrations registrations = archive.registrations();
    Protocol protocol = registrations.protocol(registration);
    pages.show(
        request,
        "registration",
        Map.of(
            "registration", registration,
            "plan", PlanView.of(protocol),
            "history", registrations.history(registration),
            "changes", registrations.changes(registration),
            "runs", summaries.of(archive.runs().of(registration))));
  }

  private void send(Context request, boolean anonymous) {
    Registration registration = named(request, archive);
    String name = request.pathParam("file");
    byte[] bytes =
        switch (name) {
          case "registration.pdf" -> reports.pdf(registration, anonymous);
          case "registration.html" -> reports.html(registration, anonymous);
          case FileNames.PROTOCOL -> reports.protocol(registration, anonymous);
          case FileNames.TIMESTAMP ->
              archive
                  .registrations()
                  .timestampToken(registration)
                  .orElseThrow(() -> Refusal.notFound("file"));
          default -> throw Refusal.notFound("file");
        };
    Attachments.send(
        request,
        DownloadNames.of(anonymous ? "" : registration.title(), registration.id(), name),
        bytes);
  }
}
