package kcor.web.site;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.ReviewerLink;
import kcor.archive.RunRecord;
import kcor.run.RegistrationReports;
import kcor.web.http.Attachments;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;

/** What a reviewer's link opens: one report and its registration, to read and nothing else. */
record ReviewPages(Archive archive, Reports reports, RegistrationReports registrations) {
  void addTo(Routes routes) {
    routes.openGet("/review/{token}", request -> reports.showReport(request, view(request)));
    routes.openGet(
        "/review/{token}/downloads", request -> reports.showDownloads(request, view(request)));
    routes.openGet("/review/{token}/registration", this::showRegistration);
    routes.openGet("/review/{token}/registration.pdf", this::sendRegistration);
    routes.openGet(
        "/review/{token}/{folder}/{file}", request -> reports.sendExhibit(request, view(request)));
    routes.openGet("/review/{token}/{file}", request -> reports.send(request, view(request)));
  }

  private ReportView view(Context request) {
    String token = request.pathParam("token");
    ReviewerLink link =
        archive
            .links()
            .open(token)
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND,
                        "This link is incomplete, or has been revoked. Ask whoever sent it for a new one."));
    return ReportView.forReviewer(run(link.run()), link.anonymous(), token);
  }

  private void showRegistration(Context request) {
    ReportView view = view(request);
    reports.showFramed(
        request, view, "registration", registrations.html(registration(view), view.anonymous()));
  }

  private void sendRegistration(Context request) {
    ReportView view = view(request);
    Attachments.send(
        request,
        view.downloadName("registration.pdf"),
        registrations.pdf(registration(view), view.anonymous()));
  }

  private Registration registration(ReportView view) {
    String id = run(view.runId()).registration();
    if (id == null) {
      throw Refusal.notFound("registration");
    }
    return archive.registrations().require(id);
  }

  private RunRecord run(String id) {
    return archive.runs().find(id).orElseThrow();
  }
}
